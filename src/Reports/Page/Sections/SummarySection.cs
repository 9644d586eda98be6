using GalileoTools.Prover;
using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>The figures at the head of a report, and what the reduction gained.</summary>
internal static class SummarySection
{
    private const string Missing = "not available";

    public static void WriteFigures(TextWriter writer, Findings findings)
    {
        var summary = TreeSummary.Of(findings);
        var after = Markup.If(findings.After is not null, $" → {findings.After?.Elements ?? 0}");
        Markup states = $"<div><dt>States in Storm</dt><dd>{findings.StatesBefore?.ToString()} → {findings.StatesAfter?.ToString()}</dd></div>";
        writer.Put($"""
            <dl class="figures">
            <div><dt>Unreliability at time {ShortNumber.Of(findings.Time, 15)}</dt><dd>{summary.UnreliabilityText ?? Missing}</dd></div>
            <div><dt>Mean time to failure</dt><dd>{summary.MttfText ?? Missing}</dd></div>
            <div><dt>Elements</dt><dd>{findings.Before.Elements}{after}</dd></div>
            {Markup.If(findings is { StatesBefore: not null, StatesAfter.Count: not null }, states)}
            <div><dt>Proof of the reduction</dt><dd>{summary.Verdict ?? Missing}</dd></div>
            </dl>
            """);
        if (!findings.IsTimeGiven)
        {
            writer.Put($"""<p class="faint">No mission time was given, so this one was chosen from the failure rates. """
                + $"Set it with <code>--time</code>.</p>");
        }
    }

    public static void WriteReduction(TextWriter writer, Findings findings) => findings.Verdict.Write(writer, verdict =>
    {
        var meaning = verdict.Kind switch
        {
            VerdictKind.Equivalent => "The reduced tree is proved to have the same time to failure as the original.",
            VerdictKind.Different => "Do not use the reduced tree. This is a fault of galileo; please report it.",
            _ => "The check neither proved nor refuted that the two trees have the same time to failure.",
        };
        var emphasis = Markup.If(verdict.Kind is not VerdictKind.Equivalent, $" class=\"missing\"");
        writer.Put($"<p{emphasis}>Verdict of <code>verify</code>: <b>{verdict.ToString()}</b>. {meaning}</p>");
        new HtmlTable<(string Name, TreeSize Size, StateCount? States)>()
            .Label("Tree", row => $"{row.Name}")
            .Count("Elements", row => row.Size.Elements)
            .Count("Basic events", row => row.Size.BasicEvents)
            .Count("Dependencies", row => row.Size.Dependencies)
            .Number("States in Storm", row => row.States?.AtLeast, row => $"{row.States}")
            .Label("Model in Storm", row => $"{(row.Size.IsCtmc ? "CTMC" : "may be a Markov automaton")}")
            .Write(writer, [("Before", findings.Before, findings.StatesBefore), ("After", findings.After!, findings.StatesAfter)]);
        if (!findings.ReductionWarnings.IsEmpty)
        {
            writer.Put($"<p>Warnings about the reduced file:</p>\n<ul>\n{ClosingSections.Items(findings.ReductionWarnings)}</ul>");
        }
    });
}
