using System.Runtime.InteropServices;
using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Cuts a file into statements, each a list of tokens without the gaps, in which a joined name is one token.</summary>
/// <remarks>It works ahead of the parser, so that no file needs a parse tree, and a broken statement too has an end and words.</remarks>
internal sealed class StatementSplitter(string text, Dialect dialect, DiagnosticList diagnostics)
{
    public const int MaxDepth = 200;
    public const int MaxTokens = TreeDraft.MaxElements + 100;

    private readonly Scanner _scanner = Scanner.OfThread;

    // In DFTCalc's names a backslash escapes a quote, so the lexer is shown neither.
    private readonly string _scanned = dialect is Dialect.DftCalc ? text.Replace(@"\\", "__").Replace("\\\"", "__") : text;

    private int _position;
    private int _line = 1;
    private int _lineStart;
    private int _depth;
    private bool _isInValue;

    /// <summary>The statement. Its last token is a semicolon, or else a line end without text.</summary>
    public List<Token> Tokens { get; } = [];

    /// <summary>The comments since the last statement, up to this one's end.</summary>
    public List<Token> Comments { get; } = [];

    /// <summary>Whether the file has passed a limit, which has been reported.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>Moves to the next statement. At the end of the file, <see cref="Comments"/> holds the last comments.</summary>
    public bool MoveNext()
    {
        Tokens.Clear();
        Comments.Clear();
        _depth = 0;
        _isInValue = false;
        while (_position < text.Length && !HasGivenUp)
        {
            var start = _position;
            (var type, _position) = _scanner.Longest(_scanned, start);
            if (type is BLANK or LINE_END or COMMENT or UNCLOSED_COMMENT)
            {
                Skip(type, start);
                continue;
            }

            Tokens.Add(Scanned(type, start));
            if (CollectionsMarshal.AsSpan(Tokens) is { Length: > 1 } tokens)
            {
                Attach(in tokens[^2], in tokens[^1]);
            }

            if (StartOfNextStatement(CollectionsMarshal.AsSpan(Tokens)) is var next and > 0)
            {
                Rewind(next);
                return EndAtLineEnd();
            }

            if (type == SEMICOLON)
            {
                return true;
            }
        }

        return !HasGivenUp && Tokens.Count > 0 && EndAtLineEnd();
    }

    /// <summary>The index of a token that begins a line and can only begin a statement, or 0.</summary>
    private static int StartOfNextStatement(ReadOnlySpan<Token> tokens) => tokens switch
    {
        [{ Type: TOPLEVEL or PARAM }, { AnnouncesGate: false }, { Type: not (SEMICOLON or EQUALS) }] when BeginsLine(tokens, 2) => 2,
        { Length: > 4 } when BeginsLine(tokens, ^3) && !AwaitsOperand(tokens[^4]) && OpensStatement(tokens[^3..]) => tokens.Length - 3,
        _ => 0,
    };

    private static bool BeginsLine(ReadOnlySpan<Token> tokens, Index place) => tokens[place].Line > tokens[..place][^1].Line;

    private static bool AwaitsOperand(in Token token) => token.Type == EQUALS || token.IsOperator;

    private static bool OpensStatement(ReadOnlySpan<Token> words) => words switch
    {
        [var name, var key, { Type: EQUALS }] => key.IsUnquoted && key.Line == name.Line,
        [{ IsQuoted: true }, { AnnouncesGate: true } or { Type: CNST }, { Type: not SEMICOLON }] => true,
        [{ Type: TOPLEVEL }, { IsQuoted: true }, _] => true,
        _ => false,
    };

    private Token Scanned(int type, int start) => new(text, type, start, _position, _line, start - _lineStart + 1);

    private void Skip(int type, int start)
    {
        if (type == UNCLOSED_COMMENT)
        {
            diagnostics.Error(Codes.Unclosed, "this comment is not closed", Scanned(type, start).Span with { Length = 2 }, "end it with */");
        }
        else if (type == COMMENT)
        {
            Comments.Add(Scanned(type, start));
            if (Comments.Count > MaxTokens)
            {
                GiveUp($"there are more comments in a row than the limit of {MaxTokens}", Comments[^1]);
            }
        }

        for (var index = start; index < _position; index++)
        {
            if (text[index] == '\n')
            {
                _line++;
                _lineStart = index + 1;
            }
        }
    }

    /// <summary>Joins the new token to the last, or else follows the value that it may belong to.</summary>
    private void Attach(in Token last, in Token token)
    {
        _isInValue = last.Type == EQUALS || (_isInValue && ContinuesValue(last, token));
        if (!_isInValue && last.IsUnquoted && token.IsUnquoted && last.Touches(token))
        {
            Tokens[^2] = last.Through(token);
            Tokens.RemoveAt(Tokens.Count - 1);
        }
        else if (_isInValue && token.Type is OPEN or CLOSE)
        {
            _depth += token.Type == OPEN ? 1 : -1;
        }

        if (_depth > MaxDepth)
        {
            GiveUp($"the expression is nested deeper than the limit of {MaxDepth} levels", token);
        }
        else if (Tokens.Count > MaxTokens)
        {
            GiveUp($"the statement is longer than the limit of {MaxTokens} words", token);
        }
    }

    private bool ContinuesValue(in Token last, in Token token) =>
        token.IsUnquoted && (last.Touches(token) || _depth > 0 || token.IsOperator || last.IsOperator);

    private void Rewind(int count)
    {
        var next = Tokens[count];
        _position = next.Start;
        _line = next.Line;
        _lineStart = next.Start - next.Column + 1;
        Tokens.RemoveRange(count, Tokens.Count - count);
        Comments.RemoveAll(comment => comment.Start > _position);
    }

    private bool EndAtLineEnd()
    {
        var last = Tokens[^1];
        Tokens.Add(last with { Type = LINE_END, Start = last.End, Column = last.Column + last.Span.Length });
        return true;
    }

    private void GiveUp(string message, Token place)
    {
        HasGivenUp = true;
        diagnostics.Error(Codes.Limit, message, place.Span);
    }
}
