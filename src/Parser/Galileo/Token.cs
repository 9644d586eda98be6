using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>A stretch of the file's text, from <c>Start</c> to just before <c>End</c>. Lines and columns count from 1.</summary>
/// <remarks>Methods that see every token take it by <c>in</c>, since a copy of a struct that holds a reference is slow to pass.</remarks>
internal readonly record struct Token(string Source, int Type, int Start, int End, int Line, int Column)
{
    public ReadOnlySpan<char> Chars => Source.AsSpan(Start, End - Start);

    public string Text => Source[Start..End];

    /// <summary>The text, cut short if it is too long for a message.</summary>
    public string Excerpt => End - Start > 60 ? $"{Chars[..57]}..." : Text;

    public SourceSpan Span => new(Line, Column, End - Start);

    public bool IsQuoted => Type is QUOTED or QUOTED_DOUBLY;

    /// <summary>A keyword, number, word or operator.</summary>
    public bool IsUnquoted => Type is >= TOPLEVEL and <= CLOSE;

    public bool IsOperator => Type is >= PLUS and <= POWER;

    public bool IsGateKeyword => Type is >= AND and <= REPAIR_UNIT;

    /// <summary>Whether it tells where a statement without a semicolon ends. <c>before</c> and <c>simult</c> are too likely to be names.</summary>
    public bool AnnouncesGate => IsGateKeyword && Type is not (BEFORE or SIMULT);

    public bool IsAttributeKeyword => Type is >= LAMBDA and <= MAINTAIN;

    public bool EndsStatement => Type is SEMICOLON or LINE_END;

    public bool Touches(in Token next) => End == next.Start;

    /// <summary>One token for all from this one to the end of <paramref name="last"/>.</summary>
    public Token Through(in Token last) => this with { Type = WORD, End = last.End };
}
