using GalileoTools.Storm;

namespace GalileoTools.Reports;

/// <summary>The formula, the warnings, and what reproduces the report.</summary>
internal static class ClosingSections
{
    private const int MostWarnings = 200;

    public static void WriteFormula(TextWriter writer, Findings findings) => findings.Formula.Write(writer, formula =>
        writer.Put($"<pre>{Markup.Join(formula.TrimEnd().Split('\n').Select(line => (Markup)$"{line}\n"))}</pre>"));

    public static void WriteWarnings(TextWriter writer, Findings findings)
    {
        List<Diagnostic> warnings = [.. findings.Request.Warnings, .. StormHazards.Find(findings.Request.Tree, Budget.Default)];
        if (warnings.Count + findings.Obstacles.Count == 0)
        {
            writer.Put($"<p>None.</p>");
            return;
        }

        writer.Put($"<ul>");
        foreach (var warning in warnings.Take(MostWarnings))
        {
            var line = Markup.If(warning.Span.Line > 0, $", line {warning.Span.Line}");
            writer.Put($"""<li><b>{warning.Code}{line}:</b> {warning.Message}{Markup.If(warning.Hint is not null, $" <span class=\"faint\">{warning.Hint}</span>")}</li>""");
        }

        var more = Markup.If(warnings.Count > MostWarnings, $"<li>{warnings.Count - MostWarnings} more. <code>galileo check --for storm</code> lists them all.</li>\n");
        writer.Put($"{more}{Markup.Join(findings.Obstacles.Select(obstacle => (Markup)$"<li>{obstacle}</li>\n"))}</ul>");
    }

    public static void WriteSource(TextWriter writer, Findings findings)
    {
        var source = findings.Request.Source;
        writer.Put($"""
            <table>
            <tr><th scope="row">Program</th><td>galileo {source.Version}</td></tr>
            <tr><th scope="row">Input</th><td>{source.FileName}</td></tr>
            <tr><th scope="row">SHA-256</th><td><code>{source.Sha256}</code></td></tr>
            <tr><th scope="row">Command</th><td><code>{source.CommandLine}</code></td></tr>
            </table>
            """);
    }
}
