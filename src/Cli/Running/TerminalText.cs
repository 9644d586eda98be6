using System.Globalization;

namespace GalileoTools.Cli;

internal static class TerminalText
{
    /// <summary>The text with control and bidirectional characters spelled out, so that a name from a file cannot steer the terminal.</summary>
    public static string Safe(string text) => text.Any(IsUnsafe)
        ? string.Concat(text.Select(c => IsUnsafe(c) ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}") : c.ToString()))
        : text;

    private static bool IsUnsafe(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
