namespace GalileoTools.Transforms;

/// <summary>Every rule, in the order in which the driver tries them.</summary>
internal static class RuleCatalogue
{
    public static ImmutableArray<ITreeRule> WholeTree { get; } =
    [
    ];
}
