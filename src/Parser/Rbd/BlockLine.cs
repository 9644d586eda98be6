using System.Text.RegularExpressions;

namespace GalileoTools.Parser;

/// <summary>The parts of a block's line: its type, its name, a mark such as <c>[#1]</c>, and the rest. Each may be missing.</summary>
internal sealed partial class BlockLine
{
    private const int LongestExcerpt = 60;

    private readonly DiagramLine _line;
    private readonly string _words;
    private int _position;

    /// <exception cref="MarkupFault">A quote is not closed.</exception>
    public BlockLine(DiagramLine line)
    {
        _line = line;
        _words = line.Words.ToString();
        if (BlockType.At(_words) is var (type, length))
        {
            Type = type;
            _position = length;
        }

        Span = line.SpanOf(0, _position);
        ReadName();
        if (Marked().Match(_words, _position) is { Success: true } mark)
        {
            Mark = mark.Groups["number"].Value;
            IsRepetition = mark.Groups["repetition"].Success;
            _position += mark.Length;
        }

        SkipBlanks();
        var rest = Finished().IsMatch(_words, _position) ? "" : _words[_position..];
        Rest = HashComment().Match(rest) is { Success: true } comment ? rest[..comment.Index] : rest;
        RestSpan = line.SpanOf(_position, Rest.Length);
    }

    public BlockType? Type { get; }

    /// <summary>Empty if there is none.</summary>
    public string Name { get; private set; } = "";

    /// <summary>The name, or else the type.</summary>
    public SourceSpan Span { get; private set; }

    /// <summary>Whether the name could also end at another quote.</summary>
    public bool IsNameInDoubt { get; private set; }

    /// <summary>Whether a name without quotes seems to belong to a group's type, as in <c>2-out-of-4:F</c> or <c>parallel 2oo3</c>.</summary>
    public bool IsNameLikeType { get; private set; }

    /// <summary>Whether the name is written with an escape, which an older file does not tell from the same six characters.</summary>
    public bool HasEscape { get; private set; }

    /// <summary>The number in the mark, or null.</summary>
    public string? Mark { get; }

    /// <summary>Whether the mark points to a definition elsewhere.</summary>
    public bool IsRepetition { get; }

    public string Rest { get; }

    public SourceSpan RestSpan { get; }

    public bool HasAttributes => Attribute().IsMatch(Rest);

    /// <summary>The text, cut short if it is too long for a message.</summary>
    public static string Excerpt(string text) => text.Length > LongestExcerpt ? $"{text[..(LongestExcerpt - 3)]}..." : text;

    private static bool IsQuote(char character) => !char.IsSurrogate(character) && NameSpelling.IsQuote(new(character));

    private void ReadName()
    {
        SkipBlanks();
        var start = _position;
        if (start < _words.Length && IsQuote(_words[start]))
        {
            var end = ClosingQuote(start);
            var written = _words[(start + 1)..end];
            Name = BlockSpelling.Unescaped(written);
            HasEscape = Name != written;
            _position = end + 1;
        }
        else if (!Finished().IsMatch(_words, start) && !Attribute().IsMatch(_words, start))
        {
            Name = BareName().Match(_words, start).Value.TrimEnd(':');
            _position += Name.Length;
            IsNameLikeType = Type is { Kind: not (BlockKind.Component or BlockKind.Dynamic) } type
                && (Name.StartsWith(':') || (BlockType.At(Name) is var (other, _) && other != type && other.Kind is not BlockKind.Component));
        }

        Span = _position > start ? _line.SpanOf(start, _position - start) : Span;
    }

    /// <summary>An older file does not escape a quote within a name. So the name ends at a quote after which the line can go on.</summary>
    private int ClosingQuote(int opening)
    {
        List<int> quotes = [];
        for (var place = opening + 1; place < _words.Length; place++)
        {
            if (_words[place] == '"' || (_words[opening] != '"' && IsQuote(_words[place])))
            {
                quotes.Add(place);
            }
        }

        if (quotes.Count == 0)
        {
            throw new MarkupFault(Codes.Unclosed, "this quote is not closed", _line.SpanOf(opening, 1), "a name ends on the line where it begins");
        }

        var continued = quotes.FindAll(quote => Marked().IsMatch(_words, quote + 1) || Attribute().IsMatch(_words, quote + 1));
        var last = quotes.Where(quote => Finished().IsMatch(_words, quote + 1));
        var end = Type is { Kind: BlockKind.Dynamic } ? quotes[0] : continued.Concat(last).Append(quotes[0]).First();
        IsNameInDoubt = end != quotes[0] || continued.Count > 1;
        return end;
    }

    private void SkipBlanks() => _position = _words.Length - _words.AsSpan(_position).TrimStart().Length;

    [GeneratedRegex("""\G(?!\()((?!//)[^\s"=;\[])*""")]
    private static partial Regex BareName();

    [GeneratedRegex(@"\G\s*\[\s*((?<repetition>same\s+as|see)\s*)?#\s*(?<number>[0-9]+)\s*\]", RegexOptions.IgnoreCase)]
    private static partial Regex Marked();

    [GeneratedRegex(@"\G\s*\w+\s*=")]
    private static partial Regex Attribute();

    [GeneratedRegex(@"\G\s*([:;]\s*)?($|//|#\s|#$|/\*[^*]*\*/$)")]
    private static partial Regex Finished();

    [GeneratedRegex(@"\s#(\s|$)")]
    private static partial Regex HashComment();
}
