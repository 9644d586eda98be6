using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Goes through a file's statements, reporting what is wrong with their syntax and each guess that mends it.</summary>
internal sealed class StatementReader
{
    private readonly StatementSplitter _splitter;
    private readonly StatementParser _parser;
    private readonly DiagnosticList _diagnostics;
    private SourceSpan _endOfGate;
    private int _failures;

    public StatementReader(string text, Dialect dialect, DiagnosticList diagnostics)
    {
        _splitter = new StatementSplitter(text, dialect, diagnostics);
        _parser = new StatementParser(_splitter.Tokens);
        _diagnostics = diagnostics;
    }

    /// <summary>The present statement, or null if it has an error.</summary>
    public GalileoParser.StatementContext? Statement { get; private set; }

    /// <summary>Its tokens, of which the last is the semicolon.</summary>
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

        DropCommas();
        Statement = _parser.ParseStatement();
        if (Statement is null)
        {
            _diagnostics.Add(SyntaxErrors.Explain(Tokens, _parser.Offender));
        }
        else if (!(Statement.asStrayInputs is null || ContinuesGate()) || !HasSoundNames(Statement))
        {
            Statement = null;
        }
        else if (Tokens[^1].Chars.IsEmpty)
        {
            _diagnostics.Warn(Codes.MissingSemicolon, "a semicolon is missing here; the statement is taken to be complete", Tokens[^1].Span);
        }

        if (Statement is null && ++_failures == DiagnosticList.MostPerCode)
        {
            _diagnostics.Error(Codes.Limit, $"reading stops at the limit of {_failures} statements with a syntax error", Tokens[^1].Span);
        }

        var isGate = Statement is { asGate: not null } or { asStrayInputs: not null } || (Tokens.Count == 1 && _endOfGate.Line == Tokens[0].Line);
        _endOfGate = isGate ? Tokens[^1].Span : default;
        return true;
    }

    /// <summary>Storm and DFTCalc both skip the comma in <c>"A", "B"</c>.</summary>
    private void DropCommas()
    {
        var kept = 1;
        for (var index = 1; index < Tokens.Count; index++)
        {
            var token = Tokens[index];
            if (token.Chars is "," && Tokens[kept - 1].IsQuoted && (Tokens[index + 1].StartIndex > token.End || Tokens[index + 1].Type == SEMICOLON))
            {
                _diagnostics.WarnOnce(",", Codes.StrayComma, "the comma is ignored; blanks separate inputs", token.Span);
            }
            else if (kept++ < index)
            {
                Tokens[kept - 1].Become(token.Type, token.StartIndex, token.End, token.Line, token.Column);
            }
        }

        Tokens.RemoveRange(kept, Tokens.Count - kept);
    }

    private bool ContinuesGate()
    {
        var first = Tokens[0];
        if (_endOfGate.Line != first.Line)
        {
            _diagnostics.Add(SyntaxErrors.Explain(Tokens, 1));
            return false;
        }

        if (_endOfGate.Column + 1 == first.Column)
        {
            var message = $"{first.Excerpt} follows a semicolon with no blank between: Storm drops it, though it looks like an input";
            _diagnostics.Error(Codes.StraySemicolon, message, first.Span, "remove the semicolon or the name");
            return false;
        }

        _diagnostics.Warn(Codes.StraySemicolon, $"stray semicolon in a list of inputs: as in Storm, {first.Excerpt} is one more input of the gate", _endOfGate);
        return true;
    }

    private bool HasSoundNames(GalileoParser.StatementContext statement)
    {
        var firstInput = statement.asGate is { _inputs: var inputs } ? Tokens.Count - 1 - inputs.Count : statement.asStrayInputs is null ? Tokens.Count : 0;
        for (var index = 0; index < Tokens.Count; index++)
        {
            var token = Tokens[index];
            if (token.IsQuoted && Names.Written(token).IsEmpty)
            {
                _diagnostics.Error(Codes.Syntax, "a name cannot be empty", token.Span);
                return false;
            }

            if (index > firstInput && Tokens[index - 1].End == token.StartIndex && token.Type != SEMICOLON)
            {
                var message = $"there is no blank between {Tokens[index - 1].Excerpt} and {token.Excerpt}, which Storm would take for one name";
                _diagnostics.Error(Codes.StrayQuote, message, token.Span, "check the quotes, and separate inputs by blanks");
                return false;
            }

            if (token.Type == QUOTED_DOUBLY)
            {
                _diagnostics.Warn(Codes.StrayQuote, $"doubled closing quote: as in Storm, the name is \"{Names.Written(token)}\"", token.Span);
            }
        }

        return true;
    }
}
