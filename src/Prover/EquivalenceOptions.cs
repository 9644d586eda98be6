namespace GalileoTools.Prover;

internal sealed record EquivalenceOptions
{
    /// <summary>Exact comparison of the top events.</summary>
    public static EquivalenceOptions Exact { get; } = new();

    /// <summary>Accepts canonical forms that agree to a relative 1e-12, as written files with rounded rates need.</summary>
    public bool AllowRounding { get; init; }

    /// <summary>Further elements, named alike in both trees, whose times to failure must agree too.</summary>
    public ImmutableArray<string> Keep { get; init; } = [];

    /// <summary>Whether to find out, of equivalent trees, if they agree only by their rates.</summary>
    public bool FindGrounds { get; init; }

    public SharedMethods Shared { get; init; } = SharedMethods.Default;
}
