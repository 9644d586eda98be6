using System.Text.RegularExpressions;

namespace GalileoTools.Parser;

/// <summary>The word with which a block begins.</summary>
/// <param name="Kind">When the block works.</param>
/// <param name="Required">The 2 of <c>2-out-of-3</c>.</param>
/// <param name="OutOf">The 3 of <c>2-out-of-3</c>, where it is written.</param>
internal readonly partial record struct BlockType(BlockKind Kind, int Required = 0, int? OutOf = null)
{
    private static readonly BlockKind[] Kinds = [.. Enum.GetValues<BlockKind>().Where(kind => kind is not BlockKind.KOutOfN)];

    /// <summary>The type at the start of the text, and the length of its word.</summary>
    public static (BlockType Type, int Length)? At(ReadOnlySpan<char> text)
    {
        foreach (var kind in Kinds)
        {
            if (text.StartsWith(kind.Word(), StringComparison.OrdinalIgnoreCase) && EndsWord(text[kind.Word().Length..]))
            {
                return (new BlockType(kind), kind.Word().Length);
            }
        }

        foreach (var match in KOutOfN().EnumerateMatches(text))
        {
            var word = text[..match.Length];
            var required = word[..word.IndexOfAnyExceptInRange('0', '9')];
            var outOf = word[(word.LastIndexOfAnyExceptInRange('0', '9') + 1)..];
            return EndsWord(text[match.Length..]) ? (new BlockType(BlockKind.KOutOfN, Count(required), Count(outOf)), match.Length) : null;
        }

        return null;
    }

    public static MarkupFault Unknown(string word, SourceSpan span)
    {
        var words = Kinds.Select(kind => kind.Word());
        var hint = Suggestion.Nearest(word, words, each => each) is { } nearest
            ? $"did you mean {nearest}?"
            : $"the types are {string.Join(", ", words)}, and such as 2-out-of-3, where 2 parts must work";
        return new MarkupFault(Codes.UnknownGate, $"{BlockLine.Excerpt(word)} is no type of block", span, hint);
    }

    public override string ToString() => OutOf is null ? Kind.Word() : $"{Required}-out-of-{OutOf}";

    private static bool EndsWord(ReadOnlySpan<char> rest) =>
        rest is [] or ['"' or ':' or ';' or '[' or '(', ..] or ['/', '/', ..] || char.IsWhiteSpace(rest[0]);

    private static int Count(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("^[0-9]{1,9}([- ]out[- ]of[- ]|oo)[0-9]{1,9}", RegexOptions.IgnoreCase)]
    private static partial Regex KOutOfN();
}
