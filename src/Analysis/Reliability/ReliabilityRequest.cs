using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Which measures to compute.</summary>
internal sealed record ReliabilityRequest
{
    /// <summary>The times at which the unreliability is wanted: finite, not negative, and in any order.</summary>
    public ImmutableArray<double> Times { get; init; } = [];

    public bool Mttf { get; init; }

    public Races Races { get; init; }
}
