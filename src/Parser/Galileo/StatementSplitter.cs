using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Cuts a file into statements, each a list of tokens that ends in a semicolon. A semicolon that it supplies has no text.</summary>
internal sealed class StatementSplitter(string text, Dialect dialect, DiagnosticList diagnostics)
{
    public const int MaxDepth = 200;
    public const int MaxTokens = TreeDraft.MaxElements + 100;

    private readonly Scanner _scanner = Scanner.OfThread;

    // In DFTCalc's names a backslash escapes a quote, so the lexer is shown neither.
    private readonly string _scanned = dialect is Dialect.DftCalc ? text.Replace(@"\\", "__", StringComparison.Ordinal).Replace("\\\"", "__", StringComparison.Ordinal) : text;

    private readonly Token?[] _reused = new Token?[StatementParser.LongestRemembered];
    private int _position;
    private int _line = 1;
    private int _lineStart;
    private int _depth;
    private bool _isInValue;

    public List<Token> Tokens { get; } = [];

    /// <summary>The comments since the last statement, up to this one's semicolon.</summary>
    public List<Token> Comments { get; } = [];

    /// <summary>Whether the file has passed a limit, which has been reported.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>Moves to the next statement. At the end of the file, <see cref="Comments"/> holds the last comments.</summary>
    public bool MoveNext()
    {
        Tokens.Clear();
        Comments.Clear();
        (_depth, _isInValue) = (0, false);
        while (!HasGivenUp && Scan() is { } token)
        {
            Append(token);
            if (StartOfNextStatement() is var next and > 0)
            {
                Rewind(next);
                return SupplySemicolon();
            }

            if (token.Type == SEMICOLON)
            {
                return true;
            }
        }

        return !HasGivenUp && Tokens.Count > 0 && SupplySemicolon();
    }

    private Token? Scan()
    {
        while (_position < text.Length && !HasGivenUp)
        {
            var start = _position;
            (var type, _position) = _scanner.Longest(_scanned, start);
            if (type is not (BLANK or COMMENT or UNCLOSED_COMMENT))
            {
                return NextToken(type, start, _position, _line, start - _lineStart + 1);
            }

            var token = type == BLANK ? null : new Token(text, type, start, _position, _line, start - _lineStart + 1);
            for (; start < _position; start++)
            {
                if (text[start] == '\n')
                {
                    (_line, _lineStart) = (_line + 1, start + 1);
                }
            }

            if (type == UNCLOSED_COMMENT)
            {
                diagnostics.Error(Codes.Unclosed, "this comment is not closed", token!.Span with { Length = 2 }, "end it with */");
            }
            else if (token is not null)
            {
                Comments.Add(token);
                if (Comments.Count > MaxTokens)
                {
                    GiveUp($"there are more comments in a row than the limit of {MaxTokens}", token);
                }
            }
        }

        return null;
    }

    /// <summary>The object for the next place in the statement, which is the same for all statements.</summary>
    private Token NextToken(int type, int start, int end, int line, int column)
    {
        if (Tokens.Count >= _reused.Length)
        {
            return new Token(text, type, start, end, line, column);
        }

        var token = _reused[Tokens.Count] ??= new Token(text, type, start, end, line, column);
        token.Become(type, start, end, line, column);
        return token;
    }

    private void Append(Token token)
    {
        var last = Tokens.Count > 0 ? Tokens[^1] : null;
        var touches = last?.End == token.StartIndex;
        _isInValue = last?.Type == EQUALS || (_isInValue && token.IsBare && (touches || _depth > 0 || token.IsOperator || last!.IsOperator));
        if (touches && !_isInValue && token.IsBare && last!.IsBare)
        {
            last.Become(WORD, last.StartIndex, token.End, last.Line, last.Column);
            return;
        }

        Tokens.Add(token);
        _depth += !_isInValue ? 0 : token.Type == OPEN ? 1 : token.Type == CLOSE ? -1 : 0;
        if (_depth > MaxDepth)
        {
            GiveUp($"the expression is nested deeper than the limit of {MaxDepth} levels", token);
        }
        else if (Tokens.Count > MaxTokens)
        {
            GiveUp($"the statement is longer than the limit of {MaxTokens} words", token);
        }
    }

    /// <summary>The index of a token that begins a line and can only begin a statement, or 0.</summary>
    private int StartOfNextStatement()
    {
        if (Tokens is [{ Type: TOPLEVEL or PARAM }, { IsGateKeyword: false } name, { Type: not (SEMICOLON or EQUALS) } third] && third.Line > name.Line)
        {
            return 2;
        }

        return Tokens is [_, .., var before, var first, var second, var last] && first.Line > before.Line && before.Type != EQUALS && !before.IsOperator
            && (last.Type == EQUALS ? second.IsBare && second.Line == first.Line
                : first.IsQuoted ? (second.IsGateKeyword || second.Type == CNST) && last.Type != SEMICOLON
                : first.Type == TOPLEVEL && second.IsQuoted)
            ? Tokens.Count - 3
            : 0;
    }

    private void Rewind(int count)
    {
        var next = Tokens[count];
        _position = next.StartIndex;
        _line = next.Line;
        _lineStart = next.StartIndex - next.Column + 1;
        Tokens.RemoveRange(count, Tokens.Count - count);
        Comments.RemoveAll(comment => comment.StartIndex > _position);
    }

    private bool SupplySemicolon()
    {
        var last = Tokens[^1];
        Tokens.Add(NextToken(SEMICOLON, last.End, last.End, last.Line, last.Column + last.Span.Length));
        return true;
    }

    private void GiveUp(string message, Token place)
    {
        HasGivenUp = true;
        diagnostics.Error(Codes.Limit, message, place.Span);
    }
}
