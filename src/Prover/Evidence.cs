namespace GalileoTools.Prover;

/// <summary>A measure on which two trees disagree.</summary>
/// <param name="Measure">Such as "unreliability" or "worst-case unreliability".</param>
/// <param name="Time">The time at which it is taken, or null for a mean time to failure.</param>
/// <param name="First">Its value in the first tree, with enough digits to show the difference.</param>
/// <param name="Second">Its value in the second tree.</param>
internal sealed record Evidence(string Measure, Rational? Time, string First, string Second)
{
    /// <summary>The values that the open parameters were given.</summary>
    public ImmutableArray<KeyValuePair<string, Rational>> Parameters { get; init; } = [];

    public FailureOrder? Order { get; init; }

    public override string ToString()
    {
        var settings = Parameters.IsEmpty ? "" : $"with {string.Join(", ", Parameters.Select(each => $"{each.Key}={each.Value}"))}, ";
        var values = $"{settings}the {Measure}{(Time is null ? "" : $" at time {Time}")} is {First} in the first tree and {Second} in the second";
        return Order is null ? values : $"{values}; {Order}";
    }
}

/// <summary>A shortest order in which like-named events can fail so that just one of two trees has failed.</summary>
internal sealed record FailureOrder(ImmutableArray<string> Events, bool FailsFirstTree)
{
    public override string ToString()
    {
        var when = Events.IsEmpty ? "before any event fails," : $"after {string.Join(", then ", Events.Select(name => $"\"{name}\""))}";
        return $"{when} only the {(FailsFirstTree ? "first" : "second")} tree has failed";
    }
}
