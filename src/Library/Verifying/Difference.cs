using GalileoTools.Prover;

namespace GalileoTools.Library;

/// <summary>A measure on which two trees disagree.</summary>
public sealed class Difference
{
    private readonly Evidence _evidence;

    internal Difference(Evidence evidence) => _evidence = evidence;

    /// <summary>Such as "unreliability" or "worst-case unreliability".</summary>
    public string Measure => _evidence.Measure;

    /// <summary>The time at which it is taken, or null for a mean time to failure.</summary>
    public Amount? Time => _evidence.Time is { } time ? new Amount(time) : null;

    /// <summary>Its value in the first tree. It is text, since the difference may lie past the digits of a double.</summary>
    public string First => _evidence.First;

    /// <summary>Its value in the second tree.</summary>
    public string Second => _evidence.Second;

    /// <summary>The values that the open parameters were given.</summary>
    public ImmutableArray<(string Name, Amount Value)> Parameters => [.. _evidence.Parameters.Select(each => (each.Key, new Amount(each.Value)))];

    /// <summary>A shortest order of failures of like-named events after which just one tree has failed, if one was found.</summary>
    public (ImmutableArray<string> Events, bool FailsFirstTree)? Order => _evidence.Order is var (events, isFirst) ? (events, isFirst) : null;
}
