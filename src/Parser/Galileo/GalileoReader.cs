using System.Runtime.InteropServices;
using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>Feeds the statements of a Galileo file to a <see cref="TreeDraft"/>.</summary>
internal sealed class GalileoReader
{
    /// <summary>The one comment that belongs to the model: it says which module a collapsed gadget replaces.</summary>
    private const string KeptComment = "// Stands for ";
    private const int ShortestDefinition = 8;

    private readonly TreeDraft _draft;
    private readonly Dialect _dialect;
    private readonly StatementReader _statements;
    private readonly Expressions _expressions;
    private readonly BasicEventReader _events;

    // A gate waits for the next statement, which may hold more of its inputs.
    private readonly List<Mention> _inputs = [];
    private (Element Element, Spelling Spelling)? _gate;

    private GalileoReader(string text, ReadOptions options)
    {
        var mostDefinitions = Math.Min(text.Length / ShortestDefinition, TreeDraft.MaxElements);
        _draft = new TreeDraft(options, Math.Min(text.AsSpan().Count(';'), mostDefinitions));
        _expressions = new Expressions(_draft.Diagnostics);
        _dialect = options.Dialect;
        _statements = new StatementReader(text, _dialect, _draft.Diagnostics);
        _events = new BasicEventReader(_dialect, _expressions, _draft.Diagnostics);
    }

    public static ReadResult Read(string text, ReadOptions options) => new GalileoReader(text, options).ReadAll(text);

    private ReadResult ReadAll(string text)
    {
        var isEmpty = true;
        while (!_draft.IsOverfull && _statements.MoveNext())
        {
            if (_statements.Tokens.Count > 1)
            {
                isEmpty = false;
                Take(_statements.Statement);
            }
        }

        CloseGate();
        if (isEmpty && !_draft.Diagnostics.HasErrors)
        {
            _draft.Diagnostics.Error(Codes.Empty, _statements.Comments.Count > 0 ? "the file is empty but for comments" : "the file is empty");
        }

        foreach (var (name, span) in _expressions.Variables.Where(variable => !_draft.Parameters.Contains(variable.Key)))
        {
            var hint = $"if it is a parameter, add the line: param {name};";
            _draft.Diagnostics.Error(Codes.Parameter, $"{name} is neither a number nor a declared parameter", span, hint);
        }

        return isEmpty || _statements.HasGivenUp ? new ReadResult(null, _draft.Diagnostics.Sorted(), text) : _draft.Finish(text);
    }

    private void Take(Statement? parsed)
    {
        if (parsed is not { IsStray: true })
        {
            CloseGate();
        }

        switch (parsed)
        {
            case null:
                Excuse(_statements.Tokens);
                break;
            case { IsStray: true } stray:
                AddInputs(stray);
                break;
            case { Syntax.asTopLevel: not null, Tokens: var tokens }:
                _draft.SetTop(Mention(tokens[1]));
                break;
            case { Syntax.asParameter: not null, Tokens: var tokens }:
                DeclareParameter(tokens[1]);
                break;
            case { } definition:
                Define(definition, definition.Tokens[0]);
                break;
        }
    }

    private void Define(Statement statement, in Token token)
    {
        var name = _draft.NameOf(Mention(token));
        var defined = statement.Syntax switch
        {
            { asGate: not null } => GateTypes.Read(name, statement, _expressions),
            { asBasicEvent: not null } => _events.Read(name, statement),
            { asConstantEvent: var constant } => (TreeDraft.Constant(name, constant.failed.Type == TRUE, token.Span), default),
        };
        if (defined is not var (element, spelling))
        {
            _draft.DeclareUnreadable(name, token.Span);
            return;
        }

        if (CommentAbove(token) is { } comment)
        {
            element = element with { Details = element.Details with { Comment = comment } };
        }

        if (element.IsBasicEvent)
        {
            _draft.Declare(element, default, spelling);
            return;
        }

        _gate = (element, spelling);
        AddInputs(statement);
    }

    private void AddInputs(Statement statement)
    {
        foreach (ref readonly var input in statement.Inputs)
        {
            _inputs.Add(Mention(input));
        }
    }

    private string? CommentAbove(in Token name) =>
        _statements.Comments is [.., var above] && above.Line == name.Line - 1 && above.Chars.StartsWith(KeptComment)
            ? above.Chars[2..].Trim().ToString()
            : null;

    private void CloseGate()
    {
        if (_gate is var (element, spelling))
        {
            _draft.Declare(element, CollectionsMarshal.AsSpan(_inputs), spelling);
        }

        _gate = null;
        _inputs.Clear();
    }

    private void DeclareParameter(Token name)
    {
        if (!Names.IsParameter(Names.Written(name)))
        {
            var hint = "a parameter is a letter, then letters, digits or _";
            _draft.Diagnostics.Error(Codes.Parameter, $"{name.Excerpt} cannot be a parameter", name.Span, hint);
        }

        _draft.DeclareParameter(Names.Written(name).ToString());
    }

    /// <summary>What a broken statement may have defined, the first word of each of its lines, is not reported as undefined.</summary>
    private void Excuse(List<Token> tokens)
    {
        for (var index = 0; index < tokens.Count - 1; index++)
        {
            if (index == 0 || tokens[index].Line > tokens[index - 1].Line)
            {
                _draft.IsTopUnreadable |= tokens[index].Type == TOPLEVEL;
                _draft.DeclareUnreadable(Names.Meant(tokens[index], _dialect).ToString(), tokens[index].Span);
            }
        }
    }

    private Mention Mention(in Token name) => _draft.Mention(Names.Meant(name, _dialect), name.Span);
}
