namespace GalileoTools.Parser;

/// <summary>Reads the Galileo statements of one dynamic block. A name that they use and do not define is sought in the whole diagram.</summary>
/// <param name="diagram">Receives the statements.</param>
/// <param name="inFile">Where in the file a stretch of the statements' text lies.</param>
internal sealed class DynamicBlockReader(DiagramDraft diagram, Func<SourceSpan, SourceSpan> inFile)
{
    private readonly OrderedDictionary<string, DraftBlock> _defined = new(StringComparer.Ordinal);
    private DraftBlock? _last;
    private PartListing? _top;
    private bool _hasErrors;

    /// <summary>The statements, which have been added to the diagram.</summary>
    public IEnumerable<DraftBlock> Statements => _defined.Values;

    /// <summary>The block, which is one of the statements unless it has a name of its own.</summary>
    public DraftBlock Read(string name, SourceSpan span, string text)
    {
        var syntax = new DiagnosticList();
        var statements = new StatementReader(text, Dialect.Storm, syntax);
        while (statements.MoveNext())
        {
            var tokens = statements.Tokens;
            for (var index = 0; index < tokens.Count; index++)
            {
                var place = inFile(tokens[index].Span);
                tokens[index] = tokens[index] with { Line = place.Line, Column = place.Column };
            }

            Take(statements.Statement, tokens[0]);
        }

        foreach (var diagnostic in syntax.Sorted())
        {
            diagram.Diagnostics.Add(diagnostic with { Span = diagnostic.Span.Line > 0 ? inFile(diagnostic.Span) : span });
        }

        _hasErrors |= syntax.HasErrors;
        foreach (var input in Statements.SelectMany(statement => statement.Parts))
        {
            input.Block = _defined.GetValueOrDefault(input.Name);
        }

        return Whole(name, span);
    }

    private static string NameOf(in Token token) => BlockSpelling.Unescaped(Names.Written(token).ToString());

    private void Take(Statement? parsed, Token first)
    {
        switch (parsed)
        {
            case { IsEmpty: true }:
                break;
            case { IsStray: true } stray:
                AddInputs(stray);
                break;
            case { Syntax.asTopLevel: not null, Tokens: var tokens }:
                SetTop(new PartListing(NameOf(tokens[1]), tokens[1].Span));
                break;
            case { Syntax.asParameter: not null, Tokens: var tokens }:
                diagram.DeclareParameter(Names.Written(tokens[1]).ToString());
                break;
            default:
                Define(parsed, NameOf(first), first.Span);
                break;
        }
    }

    private void SetTop(PartListing top)
    {
        if (_top is { } first && first.Name != top.Name)
        {
            diagram.Diagnostics.Error(Codes.TwoTops, $"\"{top.Name}\" is a second toplevel of one dynamic block", top.Span, "remove one");
        }

        _top ??= top;
    }

    private void Define(Statement? parsed, string name, SourceSpan span)
    {
        var definition = parsed switch
        {
            null => null,
            { Syntax.asGate: not null } gate => GateTypes.Read(name, gate, diagram.Components.Expressions),
            { Syntax.asBasicEvent: not null } basicEvent => diagram.Components.Read(name, basicEvent),
            { Syntax.asConstantEvent: var constant } => (TreeDraft.Constant(name, constant.failed.Type == GalileoLexer.TRUE, span), default),
        };
        var type = definition is ({ IsBasicEvent: true }, _) ? new BlockType(BlockKind.Component) : (BlockType?)null;
        _last = new DraftBlock(type, name, span) { Definition = definition, IsUnreadable = definition is null, IsStatement = true };
        _hasErrors |= definition is null;
        if (_defined.TryAdd(name, _last))
        {
            diagram.Add(_last);
        }
        else if (definition is not null)
        {
            diagram.Diagnostics.Error(Codes.DefinedTwice, $"\"{name}\" is defined twice in one dynamic block", span);
        }

        if (parsed is { } statement)
        {
            AddInputs(statement);
        }
    }

    private void AddInputs(Statement statement)
    {
        foreach (ref readonly var input in statement.Inputs)
        {
            diagram.List(_last!, new PartListing(NameOf(input), input.Span));
        }
    }

    /// <summary>The block fails with its <c>toplevel</c>, or else the element of its own name, or else the one gate that nothing lists.</summary>
    private DraftBlock Whole(string name, SourceSpan span)
    {
        var type = new BlockType(BlockKind.Dynamic);
        var topName = _top?.Name ?? (_defined.ContainsKey(name) ? name : OnlyUnlisted());
        if (topName is null || !_defined.TryGetValue(topName, out var top) || top.Definition?.Element.Kind.HasOutput() == false)
        {
            var block = diagram.Add(new DraftBlock(type, _defined.ContainsKey(name) ? "" : name, span) { IsUnreadable = true });
            if (!_hasErrors)
            {
                var cause = topName is null ? "nothing says with which of its elements it fails" : $"it defines no gate or event \"{topName}\"";
                const string Hint = "name the block after its top gate, or add toplevel \"NAME\";";
                diagram.Diagnostics.Error(Codes.NoTop, $"{block.Title} has no top event: {cause}", _top?.Span ?? span, Hint);
            }

            return block;
        }

        if (name.Length == 0 || name == topName)
        {
            top.Type = type;
            return top;
        }

        var named = diagram.Add(new DraftBlock(type, name, span));
        diagram.List(named, new PartListing(topName, span) { Block = top });
        return named;
    }

    private string? OnlyUnlisted()
    {
        var gates = Statements.Where(statement => statement.Definition?.Element.Kind.IsGate() == true).ToList();
        var listed = gates.SelectMany(gate => gate.Parts).Select(input => input.Name).ToHashSet(StringComparer.Ordinal);
        return gates.FindAll(gate => !listed.Contains(gate.Name)) is [var only] ? only.Name : null;
    }
}
