namespace GalileoTools.Transforms;

/// <summary>A rule that looks at the whole tree at once. It is tried whenever the local rules have nothing left to do.</summary>
internal interface ITreeRule : IRewrite
{
    /// <summary>The changed tree, or null if there is nothing to do. It may leave unused elements and constants to the local rules.</summary>
    Reduction? TryApply(FaultTree tree, RuleContext context);
}
