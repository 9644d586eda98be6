namespace GalileoTools.Prover;

internal enum VerdictKind
{
    /// <summary>Proved to have the same time to failure.</summary>
    Equivalent,

    /// <summary>Shown to differ, with <see cref="Verdict.Evidence"/>.</summary>
    Different,

    /// <summary>Neither was shown within the budget.</summary>
    Unknown,
}

/// <summary>Whether two trees have the same time to failure.</summary>
/// <param name="Kind">The answer.</param>
/// <param name="Method">How it was reached, in a few words; for an unknown, what stood in the way.</param>
internal sealed record Verdict(VerdictKind Kind, string Method)
{
    /// <summary>The proof holds only for canonical forms that agree to 1e-12.</summary>
    public bool NeededTolerance { get; init; }

    /// <summary>The kept element to which a difference or an unknown applies; null for the top event.</summary>
    public string? Element { get; init; }

    /// <summary>The verdict is unknown because two of the prover's methods contradict each other, so no higher limit helps.</summary>
    public bool IsFault { get; init; }

    /// <summary>How many modules only methods that the reducer uses too have looked at, since their plain chains are too large.</summary>
    public int UncheckedModules { get; init; }

    public Evidence? Evidence { get; init; }

    /// <summary>Why equivalent trees agree, if that was asked.</summary>
    public Grounds? Grounds { get; init; }

    /// <summary>The answer as scripts know it.</summary>
    public string Word => Kind switch { VerdictKind.Equivalent => "equivalent", VerdictKind.Different => "different", _ => "unknown" };

    /// <summary>One line for people. It may hold names from the trees.</summary>
    public override string ToString() =>
        $"{Word}{(Element is null ? "" : $" for \"{Element}\"")} ({Method}{(NeededTolerance ? ", to a relative 1e-12" : "")})"
        + UncheckedModules switch
        {
            0 => "",
            1 => "; 1 module is too large for the plain check",
            _ => $"; {UncheckedModules} modules are too large for the plain check",
        }
        + (Grounds is null ? "" : $"; {Grounds}")
        + (Evidence is null ? "" : $": {Evidence}");
}
