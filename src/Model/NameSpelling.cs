using System.Buffers;

namespace GalileoTools.Model;

internal static class NameSpelling
{
    private static readonly SearchValues<char> Plain = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");

    public static bool IsPlain(string name) => name.Length > 0 && !name.AsSpan().ContainsAnyExcept(Plain);

    /// <summary>The name with an underscore for each character that is forbidden, invisible or a line break.</summary>
    public static string Without(string name, Func<Rune, bool> isForbidden) => name switch
    {
        "" => "_",
        _ when IsPlain(name) => name,
        _ => string.Concat(name.EnumerateRunes().Select(rune => IsInvisible(rune) || isForbidden(rune) ? "_" : rune.ToString())),
    };

    /// <summary>A straight or typographic double quote, which would end a quoted name.</summary>
    public static bool IsQuote(Rune rune) => rune.Value is '"' or (>= '\u201c' and <= '\u201f') or '\u00ab' or '\u00bb';

    /// <summary>The comment's lines, with nothing in them that could end a line early.</summary>
    public static IEnumerable<string> CommentLines(string comment) => comment.Split('\n').Select(line => Without(line, _ => false));

    private static bool IsInvisible(Rune rune) => rune.Value is 0xFFFD or 0xFFFE or 0xFFFF || Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
