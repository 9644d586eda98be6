namespace GalileoTools.Model;

internal static class VisibleText
{
    /// <summary>
    /// The text with control and bidirectional characters, and those that XML forbids, spelled out as <c>\uXXXX</c>,
    /// so that a name from a file can neither steer nor break what displays it.
    /// </summary>
    public static string Of(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        ? string.Concat(text.Select((c, at) => IsHidden(text, at) ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}") : c.ToString()))
        : text;

    /// <summary>The same in double quotes, with a backslash before each quote and backslash.</summary>
    public static string Quoted(string text) => $"\"{Of(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    private static bool IsHidden(string text, int at) => text[at] switch
    {
        (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069') or >= '\ufffe' => true,
        var c when char.IsSurrogate(c) => !char.IsSurrogatePair(text, at) && !(at > 0 && char.IsSurrogatePair(text, at - 1)),
        var c => char.IsControl(c),
    };
}
