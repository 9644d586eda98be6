using GalileoTools.Analysis.Reliability;
using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>The chief figures of a report. It holds on to no tree, since a folder's index is written last.</summary>
internal sealed record TreeSummary(
    TreeSize Before, TreeSize? After, StateCount? StatesBefore, StateCount? StatesAfter,
    string? Verdict, double Time, UnreliabilityAt? Unreliability, MeanTime? Mttf, int MissingParts)
{
    public string? UnreliabilityText => Unreliability is { } at ? ShortNumber.Range(at.Min, at.Max) : null;

    public string? MttfText => Mttf is { } mean ? ShortNumber.Range(mean.Min, mean.Max) : null;

    public static TreeSummary Of(Findings findings) => new(
        findings.Before,
        findings.After,
        findings.StatesBefore,
        findings.StatesAfter,
        findings.Verdict.Value?.Word,
        findings.Time,
        findings.Reliability.AtMission.Value?.Unreliability[0],
        findings.Reliability.Mttf.Value?.Mttf,
        findings.Obstacles.Length);
}
