namespace GalileoTools.Reports;

/// <summary>Text broken into lines. Nothing is cut off: the lines together are the whole text.</summary>
internal sealed class TextBlock
{
    /// <summary>A single word may be this much wider than the column before it is broken.</summary>
    private const double Overhang = 1.4;

    private readonly double _fontSize;

    private TextBlock(string[] lines, double fontSize)
    {
        (Lines, _fontSize) = (lines, fontSize);
        Width = lines.Select(line => TextMetrics.Width(line, fontSize)).DefaultIfEmpty().Max();
    }

    public static TextBlock Empty { get; } = new([], 0);

    public IReadOnlyList<string> Lines { get; }

    public double Width { get; }

    public double Height => Lines.Count * LineHeight;

    private double LineHeight => Math.Ceiling(1.2 * _fontSize);

    /// <summary>Each paragraph starts a line, and breaks between words where it can.</summary>
    public static TextBlock Wrap(double fontSize, double width, params IEnumerable<string> paragraphs) =>
        new([.. paragraphs.SelectMany(paragraph => Break(VisibleText.Of(paragraph), fontSize, width))], fontSize);

    /// <summary>An element's name. A very long one gets a wider column, so that its box does not become a tower.</summary>
    public static TextBlock OfName(string name) => Wrap(12, Math.Clamp(Math.Sqrt(28 * TextMetrics.Width(name, 12)), 104, 400), name);

    /// <summary>The text with its top at <paramref name="top"/>. The style class decides how it is aligned to <paramref name="x"/>.</summary>
    /// <remarks>
    /// No line is wider than the block, or than <paramref name="room"/> if that is more.
    /// Not every viewer fits a <c>tspan</c>, so each line is a <c>text</c>.
    /// </remarks>
    public Markup At(double x, double top, string styleClass, double room = 0)
    {
        var baseline = top + (0.94 * _fontSize);
        if (Lines.Count < 2)
        {
            return Lines is [var line] ? (Markup)$"""<text class="{styleClass}" x="{x}" y="{baseline}"{Fit(line)}>{line}</text>""" : default;
        }

        var rows = Lines.Select((line, row) => (Markup)$"""<text x="{x}" y="{baseline + (row * LineHeight)}"{Fit(line)}>{line}</text>""");
        return $"""<g class="{styleClass}">{Markup.Join(rows)}</g>""";

        Markup Fit(string line) => TextFit.Of(line, _fontSize, Math.Max(room, Width), isBold: styleClass == "heading");
    }

    private static IEnumerable<string> Break(string text, double fontSize, double width)
    {
        var (start, wordStart, used) = (0, 0, 0.0);
        for (var at = 0; at < text.Length;)
        {
            var length = StringInfo.GetNextTextElementLength(text, at);
            wordStart = at > start && StartsWord(text[at - 1], text[at]) ? at : wordStart;
            used += TextMetrics.Width(text.AsSpan(at, length), fontSize);
            if (at > start && text[at] != ' ' && used > (wordStart > start ? width : Overhang * width))
            {
                var end = wordStart > start ? wordStart : at;
                yield return text[start..end];
                (start, at, used) = (end, end, 0);
                continue;
            }

            at += length;
        }

        yield return text[start..];
    }

    private static bool StartsWord(char before, char here) =>
        here != ' ' && (before is ' ' or '_' or ',' or >= '\u2e80' and < '\ua000'
            || (before is '-' or '.' or '/' or '+' or '*' && char.IsLetter(here))
            || (char.IsLower(before) && char.IsUpper(here)));
}
