namespace GalileoTools.Library;

/// <summary>Whether a law of the algebra holds.</summary>
public sealed class LawVerdict
{
    internal LawVerdict(bool? holds, LawCounterexample? counterexample, ImmutableArray<Diagnostic> diagnostics)
    {
        Holds = holds;
        Counterexample = counterexample;
        Diagnostics = diagnostics;
    }

    /// <summary>Whether the sides are always equal, or null if there is an error among the diagnostics.</summary>
    public bool? Holds { get; }

    /// <summary>If the law does not hold, times that show it.</summary>
    public LawCounterexample? Counterexample { get; }

    /// <summary>What is wrong or doubtful in the text.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }
}
