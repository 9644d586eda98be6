using System.Text;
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
                formatter.Add(statement, statements.Tokens, statements.Comments);
            }
        }

        statements.Comments.ForEach(formatter.AddComment);
        formatter.EndLine();
        return (diagnostics.HasErrors ? null : formatter._output.ToString(), diagnostics.Sorted());
    }

    private static string Quoted(Token name) => !name.Chars.StartsWith('"') && name.Chars.Contains('\\') ? name.Text : $"\"{Names.Written(name)}\"";

    private static string Lines(Token comment) => string.Join('\n', comment.Text.Split('\n').Select(line => line.TrimEnd()));

    private void Add(GalileoParser.StatementContext statement, List<Token> tokens, List<Token> comments)
    {
        var before = comments.FindIndex(comment => comment.StartIndex > tokens[0].StartIndex) is var inner and >= 0 ? inner : comments.Count;
        comments[..before].ForEach(AddComment);
        if (tokens.Count == 1)
        {
            return;
        }

        if (statement.asStrayInputs is null)
        {
            BeginLine(tokens[0]);
        }

        // Storm needs the statement on one line, so the comments within it move above it.
        comments[before..].ForEach(comment => _output.Append(Lines(comment)).Append('\n'));
        Spell(statement, tokens);
        _lastLine = tokens[^1].Line;
    }

    private void Spell(GalileoParser.StatementContext statement, List<Token> tokens)
    {
        var isHeader = statement is { asTopLevel: not null } or { asParameter: not null };
        var firstInput = isHeader ? 1 : statement.asStrayInputs is not null ? 0 : tokens.Count - 1 - (statement.asGate?._inputs.Count ?? 0);
        var isInValue = false;
        for (var index = 0; index < tokens.Count - 1; index++)
        {
            var token = tokens[index];
            var isName = index >= firstInput || (index == 0 && !isHeader);
            isInValue = token.Type == EQUALS || (isInValue && !isName && tokens[index + 1].Type != EQUALS);
            _statement.Append(isInValue || _statement.Length == 0 ? "" : " ").Append(
                isInValue ? token.Text
                : !isName ? token.Text.ToLowerInvariant()
                : statement.asParameter is not null && Names.IsParameter(Names.Written(token)) ? Names.Written(token)
                : Quoted(token));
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
        _output.Append(_output.Length > 0 && first.Line > _lastLine + 1 ? "\n" : "");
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
