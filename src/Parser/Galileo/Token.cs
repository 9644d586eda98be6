using Antlr4.Runtime;
using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>A token as a stretch of the file's text, which is not copied.</summary>
/// <remarks>The same objects serve for each statement in turn. Whoever needs one for longer keeps a <see cref="Copy"/>.</remarks>
internal sealed class Token(string source, int type, int start, int end, int line, int column) : IToken
{
    public int Type => type;

    public int StartIndex => start;

    /// <summary>The index after the last character.</summary>
    public int End => end;

    public int Line => line;

    /// <summary>From 1.</summary>
    public int Column => column;

    public ReadOnlySpan<char> Chars => source.AsSpan(start, end - start);

    public string Text => source[start..end];

    /// <summary>The text, cut short if it is too long for a message.</summary>
    public string Excerpt => end - start > 60 ? $"{Chars[..57]}..." : Text;

    public SourceSpan Span => new(line, column, end - start);

    public bool IsQuoted => type is QUOTED or QUOTED_DOUBLY;

    /// <summary>A keyword, number, word or operator.</summary>
    public bool IsBare => type is >= TOPLEVEL and <= CLOSE;

    public bool IsOperator => type is >= PLUS and <= POWER;

    public bool IsGateKeyword => type is >= AND and <= REPAIR_UNIT;

    public bool IsAttributeKeyword => type is >= LAMBDA and <= MAINTAIN;

    int IToken.Channel => TokenConstants.DefaultChannel;

    int IToken.TokenIndex => -1;

    int IToken.StopIndex => end - 1;

    ITokenSource? IToken.TokenSource => null;

    ICharStream? IToken.InputStream => null;

    public void Become(int newType, int newStart, int newEnd, int newLine, int newColumn) =>
        (type, start, end, line, column) = (newType, newStart, newEnd, newLine, newColumn);

    public Token Copy() => new(source, type, start, end, line, column);

    /// <summary>One token for all from this one to the end of <paramref name="last"/>.</summary>
    public Token Through(Token last) => new(source, WORD, start, last.End, line, column);

    /// <summary>One token for all that a rule has matched.</summary>
    public static Token Of(ParserRuleContext rule) => rule.Start == rule.Stop ? (Token)rule.Start : ((Token)rule.Start).Through((Token)rule.Stop);
}
