using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Prover;
using GalileoTools.Transforms;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>Everything that a report says about one tree.</summary>
internal sealed class Findings
{
    public required FaultTree Tree { get; init; }

    public required ReportSource Source { get; init; }

    /// <summary>The time at which probabilities are taken.</summary>
    public required double Time { get; init; }

    public required bool IsTimeGiven { get; init; }

    /// <summary>How many events by importance are listed.</summary>
    public required int Rows { get; init; }

    /// <summary>The reader's warnings, and those of Storm's faults on the original.</summary>
    public required ImmutableArray<Diagnostic> Warnings { get; init; }

    /// <summary>A sentence for each part that is missing or incomplete.</summary>
    public required ImmutableArray<string> Obstacles { get; init; }

    public required Finding<Reduction> Reduction { get; init; }

    public required ImmutableArray<Diagnostic> ReductionWarnings { get; init; }

    public required TreeSize Before { get; init; }

    public required TreeSize? After { get; init; }

    public required StateCount? StatesBefore { get; init; }

    public required StateCount? StatesAfter { get; init; }

    public required Finding<Verdict> Verdict { get; init; }

    public required ReliabilityFindings Reliability { get; init; }

    public required ElementProbabilities? ProbabilitiesBefore { get; init; }

    public required ElementProbabilities? ProbabilitiesAfter { get; init; }

    public required Finding<TopCuts> Cuts { get; init; }

    public required Finding<TreeImportance> Importance { get; init; }

    public required Finding<string> Formula { get; init; }
}

/// <summary>The page's title, and if they are known the hash of the input's bytes and the command that makes the page again.</summary>
internal sealed record ReportSource(string Title, string? Sha256, string? CommandLine);

/// <summary>The unreliability at the mission time, its curve, the MTTF, and a longer curve where that adds to the first.</summary>
internal sealed record ReliabilityFindings(
    Finding<ReliabilityResult> AtMission, Finding<PlotCurve> Mission, Finding<ReliabilityResult> Mttf, Finding<PlotCurve>? Life);

/// <summary>The first few cuts of a tree. They are the likeliest, or else <c>Unranked</c> says why they are the shortest.</summary>
internal sealed record TopCuts(CutKind Kind, string Noun, BigInteger Count, List<Cut> First, string? Unranked);

/// <summary>How many states Storm builds for a tree. They show the gain where a collapsed module adds elements.</summary>
/// <param name="Count">Null for more than the limit.</param>
/// <param name="Limit">Where counting stops.</param>
internal sealed record StateCount(int? Count, int Limit)
{
    /// <summary>Just past the limit where there are more, which suffices for sorting.</summary>
    public int AtLeast => Count ?? Limit + 1;

    public override string ToString() => Count is null ? Invariant($"over {Limit:N0}") : Invariant($"{Count:N0}");
}
