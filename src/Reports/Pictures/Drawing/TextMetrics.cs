namespace GalileoTools.Reports;

/// <summary>The width of text without a font at hand: Helvetica's for ASCII, and a typical one for other scripts.</summary>
/// <remarks><see cref="TextFit"/> holds the text to this width.</remarks>
internal static class TextMetrics
{
    /// <summary>How much wider bold text is.</summary>
    public const double Bold = 1.1;

    /// <summary>Halfway to the wider fonts that viewers substitute, such as DejaVu Sans and Verdana.</summary>
    private const double Allowance = 1.06;

    /// <summary>Advances in hundredths of the font size, from the blank to the tilde.</summary>
    private static ReadOnlySpan<byte> Ascii =>
    [
        28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
        102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
        33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
    ];

    public static double Width(ReadOnlySpan<char> text, double fontSize)
    {
        var hundredths = 0L;
        foreach (var rune in text.EnumerateRunes())
        {
            hundredths += Advance(rune);
        }

        return hundredths * fontSize * Allowance / 100;
    }

    private static int Advance(Rune rune) => rune.Value switch
    {
        >= ' ' and <= '~' => Ascii[rune.Value - ' '],
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        < 0x530 => Rune.IsUpper(rune) ? 72 : 57, // Latin, Greek and Cyrillic
        < 0x900 => 52, // Armenian, Hebrew and Arabic
        < 0x1100 or (>= 0x1e00 and < 0x2300) => 62, // South Asian scripts, further Latin, punctuation and mathematics
        (>= 0x2600 and < 0x2c00) or >= 0x1f000 => 130, // pictographs
        _ => 102,
    };
}
