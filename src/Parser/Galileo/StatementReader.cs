using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Goes through a file's statements, reporting what is wrong with their syntax and each guess that mends it.</summary>
internal sealed class StatementReader(string text, Dialect dialect, DiagnosticList diagnostics)
{
    private readonly StatementSplitter _splitter = new(text, dialect, diagnostics);
    private readonly StatementParser _parser = new();
    private SourceSpan _endOfGate;
    private int _failures;

    /// <summary>The present statement, or null if it has an error.</summary>
    public Statement? Statement { get; private set; }

    /// <inheritdoc cref="StatementSplitter.Tokens"/>
    public List<Token> Tokens => _splitter.Tokens;

    /// <inheritdoc cref="StatementSplitter.Comments"/>
    public List<Token> Comments => _splitter.Comments;

    /// <summary>Whether reading stopped before the end of the file.</summary>
    public bool HasGivenUp => _splitter.HasGivenUp || _failures >= DiagnosticList.MostPerCode;

    public bool MoveNext()
    {
        if (HasGivenUp || !_splitter.MoveNext())
        {
            return false;
        }

        DropStrayCommas();
        var end = Tokens[^1];
        Statement = _parser.Parse(Tokens);
        if (Statement is not { } statement)
        {
            diagnostics.Add(SyntaxErrors.Explain(Tokens, _parser.Offender));
        }
        else if ((statement.IsStray && !ContinuesGate()) || !HasSoundNames(statement.FirstInput))
        {
            Statement = null;
        }
        else if (end.Type == LINE_END)
        {
            diagnostics.Warn(Codes.MissingSemicolon, "a semicolon is missing here; the statement is taken to be complete", end.Span);
        }

        if (Statement is null && ++_failures == DiagnosticList.MostPerCode)
        {
            diagnostics.Error(Codes.Limit, $"reading stops at the limit of {_failures} statements with a syntax error", end.Span);
        }

        var isGate = Statement is { Syntax.asGate: not null } or { IsStray: true } || (Tokens.Count == 1 && _endOfGate.Line == end.Line);
        _endOfGate = isGate ? end.Span : default;
        return true;
    }

    /// <summary>Any other comma is a word.</summary>
    private void DropStrayCommas()
    {
        var hasStrays = false;
        for (var index = 0; index < Tokens.Count; index++)
        {
            if (Tokens[index] is not { Type: COMMA } comma)
            {
                continue;
            }

            var next = Tokens[index + 1];
            if (index > 0 && Tokens[index - 1] is { IsQuoted: true } or { Type: COMMA } && (next.EndsStatement || !comma.Touches(next)))
            {
                hasStrays = true;
                diagnostics.WarnOnce(",", Codes.StrayComma, "the comma is ignored; blanks separate inputs", comma.Span);
            }
            else
            {
                Tokens[index] = comma with { Type = WORD };
            }
        }

        if (hasStrays)
        {
            Tokens.RemoveAll(token => token.Type == COMMA);
        }
    }

    private bool ContinuesGate()
    {
        var first = Tokens[0];
        if (_endOfGate.Line != first.Line)
        {
            diagnostics.Add(SyntaxErrors.Explain(Tokens, 1));
            return false;
        }

        if (_endOfGate.Column + 1 == first.Column)
        {
            var message = $"{first.Excerpt} follows a semicolon with no blank between: Storm drops it, though it looks like an input";
            diagnostics.Error(Codes.StraySemicolon, message, first.Span, "remove the semicolon or the name");
            return false;
        }

        var guess = $"stray semicolon in a list of inputs: as in Storm, {first.Excerpt} is one more input of the gate";
        diagnostics.Warn(Codes.StraySemicolon, guess, _endOfGate);
        return true;
    }

    private bool HasSoundNames(int firstInput)
    {
        for (var index = 0; index < Tokens.Count - 1; index++)
        {
            var token = Tokens[index];
            if (token.IsQuoted && Names.Written(token).IsEmpty)
            {
                diagnostics.Error(Codes.Syntax, "a name cannot be empty", token.Span);
                return false;
            }

            if (index > firstInput && Tokens[index - 1].Touches(token))
            {
                var message = $"there is no blank between {Tokens[index - 1].Excerpt} and {token.Excerpt}, which Storm would take for one name";
                diagnostics.Error(Codes.StrayQuote, message, token.Span, "check the quotes, and separate inputs by blanks");
                return false;
            }

            if (token.Type == QUOTED_DOUBLY)
            {
                diagnostics.Warn(Codes.StrayQuote, $"doubled closing quote: as in Storm, the name is \"{Names.Written(token)}\"", token.Span);
            }
        }

        return true;
    }
}
