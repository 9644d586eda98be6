namespace GalileoTools.Reports;

/// <summary>One file of a folder: its page and chief figures, or why it has none.</summary>
/// <param name="File">Its path below the folder.</param>
/// <param name="Page">The path of its report, relative to the index.</param>
/// <param name="Summary">Null if there is no report.</param>
/// <param name="Fault">Why there is no report.</param>
internal sealed record IndexEntry(string File, string Page, TreeSummary? Summary, string? Fault = null);

/// <summary>The table of all reports of a folder.</summary>
internal static class IndexPage
{
    public static void Write(TextWriter writer, IReadOnlyList<IndexEntry> entries) =>
        HtmlPage.Write(writer, "Fault tree reports", ["tables.js"], () => WriteBody(writer, entries));

    private static void WriteBody(TextWriter writer, IReadOnlyList<IndexEntry> entries)
    {
        writer.Put($"""
            <main class="index">
            <h1>Fault tree reports</h1>
            <p class="faint">{Counted(entries.Count, "file")}, by galileo {HtmlPage.Version}.
            <span class="on-screen">A click on a heading sorts by that column.</span></p>
            """);
        new HtmlTable<IndexEntry>(isSortable: true)
            .Label("File", row => row.Summary is null ? $"{row.File}" : (Markup)$"""<a href="{Link(row.Page)}">{row.File}</a>""")
            .Count("Elements before", row => row.Summary?.Before.Elements)
            .Count("Elements after", row => row.Summary?.After?.Elements)
            .Count("Basic events before", row => row.Summary?.Before.BasicEvents)
            .Count("Basic events after", row => row.Summary?.After?.BasicEvents)
            .Count("FDEPs before", row => row.Summary?.Before.Dependencies)
            .Count("FDEPs after", row => row.Summary?.After?.Dependencies)
            .Number("States before", row => row.Summary?.StatesBefore?.AtLeast, row => $"{row.Summary!.StatesBefore}")
            .Number("States after", row => row.Summary?.StatesAfter?.AtLeast, row => $"{row.Summary!.StatesAfter}")
            .Label("Proof", row => $"{row.Summary?.Verdict}")
            .Number("Time", row => row.Summary?.Time, row => ShortNumber.Of(row.Summary!.Time, 15))
            .Number("Unreliability", row => row.Summary?.Unreliability?.Max, row => row.Summary!.UnreliabilityText!)
            .Number("MTTF", row => row.Summary?.Mttf?.Min, row => row.Summary!.MttfText!)
            .Label("Remarks", row => $"{(row.Summary?.MissingParts is int parts and > 0 ? $"{Counted(parts, "part")} missing" : row.Fault)}")
            .Write(writer, entries);
        writer.Put($"</main>");
    }

    private static string Counted(int count, string noun) => FormattableString.Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Escaping every segment also keeps a name such as <c>javascript:x</c> from being taken for a scheme.</summary>
    private static string Link(string page) => string.Join('/', page.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
}
