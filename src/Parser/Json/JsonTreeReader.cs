namespace GalileoTools.Parser;

/// <summary>Reads the JSON of Storm, dftlib and their editor: one walk learns the name behind each id, a second defines the elements.</summary>
internal sealed class JsonTreeReader(TreeDraft draft)
{
    private readonly Dictionary<string, (string Name, int Line)> _nodes = new(StringComparer.Ordinal);
    private readonly HashSet<string> _names = new(StringComparer.Ordinal);
    private readonly List<(string Id, JsonValue Name)> _namesakes = [];
    private readonly Dictionary<string, Rational> _values = new(StringComparer.Ordinal);

    public static ReadResult Read(string text, ReadOptions options) =>
        MarkupFaults.Read(text, options, draft => new JsonTreeReader(draft).Define(new JsonSource(text), needsTop: options.TopEvent is null));

    /// <summary>An edge or a grouping box of the editor. The tree is in the lists of children.</summary>
    private static bool IsDrawing(JsonValue node) => node["group"]?.Text == "edges" || node["data"]?["type"]?.Text == "compound";

    private void Define(JsonSource source, bool needsTop)
    {
        var root = source.Walk(Name);
        if (_nodes.Count == 0)
        {
            throw new MarkupFault(Codes.NotStormJson, "the file is JSON, but holds no \"nodes\" of a fault tree", root.Span);
        }

        var faults = new MarkupFaults(draft);
        RenameNamesakes();
        faults.Attempt(root, JsonElements.RefuseRepeatedKeys);
        faults.Attempt(root["parameters"], Parameters);
        draft.IsTopUnreadable = needsTop && !faults.Attempt(root, Top);
        var elements = new JsonElements(draft, _values);
        source.Walk(node =>
        {
            if (IsDrawing(node) || draft.IsOverfull || node["data"] is not { } data)
            {
                return;
            }

            var name = _nodes[data["id"]!.Text].Name;
            if (!faults.Attempt(node, _ => elements.Declare(name, node, Mention)))
            {
                draft.DeclareUnreadable(name, data.Span);
            }
        });
    }

    private void Name(JsonValue node)
    {
        if (IsDrawing(node))
        {
            return;
        }

        if (node["data"] is not { } data || data["id"] is not { IsScalar: true } id)
        {
            throw new MarkupFault(Codes.NotStormJson, "a node of a fault tree needs \"data\" with an \"id\"", node.Span);
        }

        var name = data["name"] is { IsScalar: true, Text.Length: > 0 } given ? given : id;
        if (ReferenceEquals(name, id))
        {
            draft.Diagnostics.WarnOnce("no name", Codes.ChosenName, $"the node with id {id.Text} has no name, so its id serves as one", id.Span);
        }

        if (!_nodes.TryAdd(id.Text, (name.Text, id.Span.Line)))
        {
            var hint = $"the first definition is on line {_nodes[id.Text].Line}";
            throw new MarkupFault(Codes.DefinedTwice, $"the id \"{id.Text}\" is defined twice", id.Span, hint);
        }

        if (_nodes.Count > TreeDraft.MaxElements)
        {
            throw new MarkupFault(Codes.Limit, $"the tree is larger than the limit of {TreeDraft.MaxElements} elements", id.Span);
        }

        if (!_names.Add(name.Text))
        {
            _namesakes.Add((id.Text, name));
        }
    }

    /// <summary>Nodes refer to each other by id, so two with one name are two elements.</summary>
    private void RenameNamesakes()
    {
        var fresh = new FreshNames(_namesakes.Count > 0 ? _names : []);
        foreach (var (id, name) in _namesakes)
        {
            _nodes[id] = (fresh.Take(name.Text), name.Span.Line);
            var message = $"several nodes are named \"{name.Text}\", which Storm refuses; "
                + $"the one with id {id} is a separate element, called \"{_nodes[id].Name}\" here";
            draft.Diagnostics.Warn(Codes.ChosenName, message, name.Span, "if they are one component, list one id in both places");
        }
    }

    private void Parameters(JsonValue? parameters)
    {
        foreach (var parameter in parameters?.Parts ?? [])
        {
            if (!parameter.IsScalar)
            {
                throw new MarkupFault(Codes.BadJsonValue, "a parameter must be a name, or a name with a number", parameter.Span);
            }

            if (parameter.Key.Length > 0 && DecimalText.TryParse(parameter.Text.AsSpan().Trim(), out var value))
            {
                _values[parameter.Key] = value;
                var message = $"the parameter \"{parameter.Key}\" is read with its value {value}, while Storm takes the value for a name";
                var hint = "to leave parameters open, list their names in an array";
                draft.Diagnostics.WarnOnce("parameter", Codes.StormReadsOtherwise, message, parameter.Span, hint);
            }
            else
            {
                draft.DeclareParameter(parameter.Text.Length == 0 ? parameter.Key : parameter.Text);
            }
        }
    }

    private void Top(JsonValue root) => draft.SetTop(root["toplevel"] is { } top
        ? Mention(top, "\"toplevel\"")
        : throw new MarkupFault(Codes.NoTop, "no \"toplevel\" gives the id of the top event", root.Span, "add one, or use --top-event NAME"));

    private Mention Mention(JsonValue id, string user) => id switch
    {
        { IsScalar: false } => throw new MarkupFault(Codes.Undefined, $"{user} lists something that is no id", id.Span),
        _ when _nodes.TryGetValue(id.Text, out var node) => draft.Mention(node.Name, id.Span),
        _ => throw new MarkupFault(Codes.Undefined, $"{user} uses the id \"{id.Text}\", which no element has", id.Span),
    };
}
