using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Lays a Galileo file out with one statement a line, quoted names and keywords in lower case.</summary>
/// <remarks>It works on the syntax alone, so that order, numbers, the choice of keyword and with them the dialect all stay.</remarks>
internal sealed class Formatter
{
    private readonly StringBuilder _output = new();

    // The last statement is held back, since stray inputs and comments on its line may follow.
    private readonly StringBuilder _statement = new();
    private readonly StringBuilder _trailing = new();
    private int _lastLine;

    /// <summary>The formatted text, or null if a statement has a syntax error; and all that was wrong with the syntax.</summary>
    public static (string? Text, ImmutableArray<Diagnostic> Diagnostics) Format(string text, Dialect dialect)
    {
        var formatter = new Formatter();
        var diagnostics = new DiagnosticList();
        var statements = new StatementReader(text, dialect, diagnostics);
        while (statements.MoveNext())
        {
            if (statements.Statement is { } statement)
            {
                formatter.Add(statement, statements.Comments);
            }
        }

        statements.Comments.ForEach(formatter.AddComment);
        formatter.EndLine();
        return (diagnostics.HasErrors ? null : formatter._output.ToString(), diagnostics.Sorted());
    }

    private static string Quoted(in Token name) =>
        !name.Chars.StartsWith('"') && name.Chars.Contains('\\') ? name.Text : $"\"{Names.Written(name)}\"";

    private static string Lines(Token comment) => string.Join('\n', comment.Text.Split('\n').Select(line => line.TrimEnd()));

    private static string Name(Statement statement, in Token name) =>
        statement.Syntax.asParameter is not null && Names.IsParameter(Names.Written(name)) ? Names.Written(name).ToString() : Quoted(name);

    private void Add(Statement statement, List<Token> comments)
    {
        var first = statement.Tokens[0];
        var before = comments.Count(comment => comment.Start < first.Start);
        comments[..before].ForEach(AddComment);
        if (statement.IsEmpty)
        {
            return;
        }

        if (!statement.IsStray)
        {
            BeginLine(first);
        }

        // Storm needs the statement on one line, so the comments within it move above it.
        comments[before..].ForEach(comment => _output.Append(Lines(comment)).Append('\n'));
        Spell(statement, statement.Tokens);
        _lastLine = statement.Tokens[^1].Line;
    }

    private void Spell(Statement statement, List<Token> tokens)
    {
        var firstInput = statement.FirstInput;
        var ownName = statement.IsHeader ? 1 : 0;
        var isInValue = false;
        for (var index = 0; index < tokens.Count - 1; index++)
        {
            var token = tokens[index];
            var isName = index == ownName || index >= firstInput;
            isInValue = token.Type == EQUALS || (isInValue && !isName && tokens[index + 1].Type != EQUALS);
            if (isInValue)
            {
                _statement.Append(token.Chars);
            }
            else
            {
                _statement.Append(_statement.Length == 0 ? "" : " ").Append(isName ? Name(statement, token) : token.Text.ToLowerInvariant());
            }
        }
    }

    private void AddComment(Token comment)
    {
        if (_statement.Length > 0 && comment.Line == _lastLine)
        {
            _trailing.Append(' ').Append(Lines(comment));
        }
        else
        {
            BeginLine(comment);
            _output.Append(Lines(comment)).Append('\n');
        }

        _lastLine = comment.Line + comment.Chars.Count('\n');
    }

    private void BeginLine(Token first)
    {
        EndLine();
        if (_output.Length > 0 && first.Line > _lastLine + 1)
        {
            _output.Append('\n');
        }
    }

    private void EndLine()
    {
        if (_statement.Length > 0)
        {
            _output.Append(_statement).Append(';').Append(_trailing).Append('\n');
        }

        _statement.Clear();
        _trailing.Clear();
    }
}
