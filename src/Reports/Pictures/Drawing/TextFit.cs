namespace GalileoTools.Reports;

/// <summary>Keeps a line of text within its room, whichever font the viewer has.</summary>
/// <remarks>
/// SVG can give a line an exact length, but no greatest one. So a line that fits in any font is left alone,
/// and any other is set to the length that the layout assumed for it, which is close to its length in the usual fonts.
/// </remarks>
internal static class TextFit
{
    /// <summary>A bound on the advance of an ASCII character, in font sizes. Other characters have none.</summary>
    private const double WidestAscii = 1.2;

    /// <summary>The attributes of a <c>text</c> element, each after a blank. Without a room, the line has only its own assumed width.</summary>
    public static Markup Of(string? line, double fontSize, double room = 0, bool isBold = false)
    {
        // SVG drops blanks at the ends of a line, and all but one of a run.
        var shown = string.Join(' ', (line ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries));
        if (Ascii.IsValid(shown) && shown.Length * WidestAscii * fontSize <= room)
        {
            return default;
        }

        var length = TextMetrics.Width(shown, fontSize) * (isBold ? TextMetrics.Bold : 1);
        return Markup.If(length > 0, $" textLength=\"{length}\" lengthAdjust=\"spacingAndGlyphs\"");
    }
}
