namespace GalileoTools.Reports;

/// <summary>The formula, the warnings, and what reproduces the report.</summary>
internal static class ClosingSections
{
    private const int MostWarnings = 200;

    public static void WriteFormula(TextWriter writer, Findings findings) => findings.Formula.Write(writer, formula =>
        writer.Put($"<pre>{Markup.Join(formula.TrimEnd().Split('\n').Select(line => (Markup)$"{line}\n"))}</pre>"));

    public static void WriteWarnings(TextWriter writer, Findings findings)
    {
        var warnings = findings.Warnings;
        if (warnings.IsEmpty && findings.Obstacles.IsEmpty)
        {
            writer.Put($"<p>None.</p>");
            return;
        }

        var rest = warnings.Length - MostWarnings;
        var more = Markup.If(rest > 0, $"<li>{rest} more. <code>galileo check --for storm</code> lists them all.</li>\n");
        var obstacles = Markup.Join(findings.Obstacles.Select(obstacle => (Markup)$"<li>{obstacle}</li>\n"));
        writer.Put($"<ul>\n{Items(warnings)}{more}{obstacles}</ul>");
    }

    /// <summary>The first warnings, as the items of a list.</summary>
    public static Markup Items(IEnumerable<Diagnostic> warnings) => Markup.Join(warnings.Take(MostWarnings).Select(warning =>
    {
        var line = Markup.If(warning.Span.Line > 0, $", line {warning.Span.Line}");
        var hint = Markup.If(warning.Hint is not null, $""" <span class="faint">{warning.Hint}</span>""");
        return (Markup)$"<li><b>{warning.Code}{line}:</b> {warning.Message}{hint}</li>\n";
    }));

    public static void WriteSource(TextWriter writer, Findings findings)
    {
        var (title, hash, command) = findings.Source;
        writer.Put($"""
            <table>
            <tr><th scope="row">Program</th><td>galileo {HtmlPage.Version}</td></tr>
            <tr><th scope="row">Input</th><td>{title}</td></tr>
            {Markup.If(hash is not null, $"""<tr><th scope="row">SHA-256</th><td><code>{hash}</code></td></tr>""")}
            {Markup.If(command is not null, $"""<tr><th scope="row">Command</th><td><code>{command}</code></td></tr>""")}
            </table>
            """);
    }
}
