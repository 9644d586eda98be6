using GalileoTools.Prover;

namespace GalileoTools.Library;

/// <summary>What a proof of equivalence must cover.</summary>
public sealed record VerifyOptions
{
    /// <summary>Further elements, named alike in both trees, whose times to failure must agree too.</summary>
    public ImmutableArray<string> Keep { get; init; } = [];

    /// <summary>Accepts no rounding. Otherwise canonical forms may differ by a relative 1e-12, as files with rounded rates need.</summary>
    public bool Exact { get; init; }
}

/// <summary>Whether two trees have the same time to failure.</summary>
public sealed class Comparison
{
    internal Comparison(Verdict verdict) => Verdict = verdict;

    /// <summary>True if that is proved, false if it is refuted, and null if neither was shown within the budget.</summary>
    public bool? AreEquivalent => Verdict.Kind is VerdictKind.Unknown ? null : Verdict.Kind is VerdictKind.Equivalent;

    /// <summary>The verdict in one line, with its method and any evidence.</summary>
    public string Explanation => Verdict.ToString();

    /// <summary>How the verdict was reached, in a few words; where there is none, what stood in the way.</summary>
    public string Method => Verdict.Method;

    /// <summary>Whether the proof holds only to a relative 1e-12.</summary>
    public bool NeededTolerance => Verdict.NeededTolerance;

    /// <summary>How many modules were too large for the check that shares no method with the reducer.</summary>
    public int UncheckedModules => Verdict.UncheckedModules;

    /// <summary>The kept element that differs or is undecided; null for the top event.</summary>
    public string? Element => Verdict.Element;

    /// <summary>Whether there is no verdict because two methods contradict each other, so that no larger budget helps.</summary>
    public bool IsFault => Verdict.IsFault;

    /// <summary>Where the trees disagree, if they are shown to.</summary>
    public Difference? Difference => Verdict.Evidence is { } evidence ? new Difference(evidence) : null;

    /// <summary>Whether equivalent trees agree only by their rates. Null for other verdicts, and for the proof of a reduction.</summary>
    public TreeAgreement? Agreement => Verdict.Grounds switch
    {
        null => null,
        { IsStructure: true } => TreeAgreement.AnyDistributions,
        { UnsharedEvent: not null } => TreeAgreement.DifferentEvents,
        { Order: not null } => TreeAgreement.RatesOnly,
        _ => TreeAgreement.Undetermined,
    };

    /// <summary>Where trees agree only by their rates, an order of failures after which just one has failed.</summary>
    /// <remarks>A tree ignores an event that it lacks. The order speaks of the top event, unless it names a kept element.</remarks>
    public (ImmutableArray<string> Events, bool FailsFirstTree, string? Element)? DistinguishingOrder =>
        Verdict.Grounds is { Order: var (events, isFirst) } grounds ? (events, isFirst, grounds.Element) : null;

    internal Verdict Verdict { get; }
}
