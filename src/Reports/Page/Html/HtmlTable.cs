namespace GalileoTools.Reports;

/// <summary>A table whose columns are functions of a row.</summary>
internal sealed class HtmlTable<TRow>(bool isSortable = false)
{
    private readonly List<(Markup Heading, Func<TRow, Markup> Cell)> _columns = [];

    /// <summary>A column of names, which wrap only where they must.</summary>
    public HtmlTable<TRow> Label(string heading, Func<TRow, Markup> content) =>
        Add(heading, "label", row => $"""<td class="label">{content(row)}</td>""");

    /// <summary>A column that sorts by value. Null leaves a dash.</summary>
    public HtmlTable<TRow> Number(string heading, Func<TRow, double?> value, Func<TRow, string>? text = null) => Add(heading, "number", row =>
        value(row) is { } number ? NumberCell(number, text?.Invoke(row) ?? ShortNumber.Of(number)) : $"""<td class="number">–</td>""");

    public HtmlTable<TRow> Count(string heading, Func<TRow, int?> count) =>
        Number(heading, row => count(row), row => FormattableString.Invariant($"{count(row):N0}"));

    /// <summary>A bar for each row, full at a share of 1.</summary>
    public HtmlTable<TRow> Bar(Func<TRow, double> share)
    {
        const int Length = 200;
        Markup Filled(double part) => $"""<rect width="{Length * (part > 0 ? Math.Min(part, 1) : 0)}" height="11"/>""";
        Markup Cell(TRow row) => $"""<td><svg class="bar" width="{Length}" height="11" aria-hidden="true">{Filled(share(row))}</svg></td>""";
        _columns.Add(($"<td></td>", Cell));
        return this;
    }

    public void Write(TextWriter writer, IEnumerable<TRow> rows)
    {
        writer.Put($"<table>\n<thead><tr>{Markup.Join(_columns.Select(column => column.Heading))}</tr></thead>\n<tbody>");
        foreach (var row in rows)
        {
            writer.Put($"<tr>{Markup.Join(_columns.Select(column => column.Cell(row)))}</tr>");
        }

        writer.Put($"</tbody>\n</table>");
    }

    private static Markup NumberCell(double value, string text) =>
        $"""<td class="number" data-value="{value.ToString("G15", CultureInfo.InvariantCulture)}">{text}</td>""";

    private HtmlTable<TRow> Add(string heading, string styleClass, Func<TRow, Markup> cell)
    {
        Markup content = isSortable ? (Markup)$"""<button type="button">{heading}</button>""" : $"{heading}";
        _columns.Add(($"""<th class="{styleClass}" scope="col">{content}</th>""", cell));
        return this;
    }
}
