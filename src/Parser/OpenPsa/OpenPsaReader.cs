namespace GalileoTools.Parser;

/// <summary>Reads the fault trees of a file in the Open-PSA Model Exchange Format, and refuses the rest of that format by name.</summary>
internal sealed class OpenPsaReader(TreeDraft draft)
{
    private const int TopsShown = 5;
    private const int LongestScope = 1000;
    private const int LongestStem = 100;
    private const string Supported = "gates take <and>, <or>, <atleast>, <not>, <nand>, <nor>, <xor>, <iff>, <imply> and <constant>";

    private readonly MarkupFaults _faults = new(draft);
    private readonly Definitions _events = new();
    private readonly Definitions _parameters = new();
    private readonly HashSet<int> _inputs = [];
    private FreshNames? _names;

    public static ReadResult Read(string text, ReadOptions options) =>
        MarkupFaults.Read(text, options, draft => new OpenPsaReader(draft).Define(XmlPart.Parse(text, draft.Diagnostics), options.TopEvent is null));

    private void Define(XmlPart root, bool needsTop)
    {
        if (root.Tag != "opsa-mef")
        {
            throw new MarkupFault(Codes.NotOpenPsa, $"the file is XML, but its root is <{root.Tag}>, not <opsa-mef>", root.Span);
        }

        Collect(root, scope: "", isPrivate: false);
        var expressions = new OpenPsaExpressions(_parameters, draft.Diagnostics);
        var isWhole = !draft.Diagnostics.HasErrors;
        Action<OpenPsaDefinition> declare = definition => Declare(definition, expressions);
        foreach (var definition in _events.All.TakeWhile(_ => !draft.IsOverfull).Where(definition => !_faults.Attempt(definition, declare)))
        {
            draft.DeclareUnreadable(definition.Id, definition.Part.Span);
            isWhole &= definition.Part.Tag != "define-gate";
        }

        draft.IsTopUnreadable = needsTop && !(isWhole && _faults.Attempt(root, ChooseTop));
    }

    private void Collect(XmlPart container, string scope, bool isPrivate)
    {
        foreach (var child in container.Parts)
        {
            _faults.Attempt(child, Add);
        }

        void Add(XmlPart part)
        {
            switch (part.Tag)
            {
                case "define-gate" or "define-basic-event" or "define-house-event" or "define-parameter":
                    (part.Tag == "define-parameter" ? _parameters : _events).Add(new OpenPsaDefinition(part, scope, part.IsPrivate ?? isPrivate));
                    break;
                case "define-fault-tree" or "define-component" when scope.Length + part.Name.Length > LongestScope:
                    throw new MarkupFault(Codes.Limit, $"the path of <{part.Tag}> is longer than the limit of {LongestScope} characters", part.Span);
                case "define-fault-tree" or "define-component":
                    Collect(part, $"{scope}{part.Name}.", part.IsPrivate ?? isPrivate);
                    break;
                case "model-data":
                    Collect(part, scope, isPrivate);
                    break;
                default:
                    foreach (var member in part.Parts.Where(each => each.Tag == "members").SelectMany(members => members.Parts))
                    {
                        draft.DeclareUnreadable(member.Name, member.Span);
                    }

                    throw part.Unsupported("here", "only fault trees, with their gates, events and parameters, are read");
            }
        }
    }

    private void Declare(OpenPsaDefinition definition, OpenPsaExpressions expressions)
    {
        var part = definition.Part;
        var id = definition.Id;
        switch (part)
        {
            case { Tag: "define-gate" }:
                Gate(id, part.Span, part.Exactly(1)[0], definition);
                break;
            case { Tag: "define-house-event" }:
                draft.Declare(TreeDraft.Constant(id, part.Parts.Length > 0 && part.Exactly(1)[0].Boolean(), part.Span));
                break;
            case { Parts: [] }:
                var message = $"the basic event \"{id}\" has no probability, so that is left open as the parameter \"{id}\"";
                draft.Diagnostics.WarnOnce("no probability", Codes.OpenPsaReading, message, part.Span, "--set gives it a value");
                draft.DeclareParameter(id);
                draft.Declare(Element.Event(id, new Distribution.Probability(Quantity.Parameter(id))) with { Span = part.Span });
                break;
            default:
                draft.Declare(Element.Event(id, expressions.DistributionOf(part.Exactly(1)[0], definition.Scope)) with { Span = part.Span });
                break;
        }
    }

    /// <summary>Declares the formula under this name, and each formula nested in it under a name of its own.</summary>
    private void Gate(string name, SourceSpan span, XmlPart formula, OpenPsaDefinition owner)
    {
        var (kind, arguments) = formula.Tag switch
        {
            "gate" or "basic-event" or "house-event" or "event" or "constant" => (ElementKind.Or, [formula]),
            "and" => (ElementKind.And, formula.Parts),
            "or" => (ElementKind.Or, formula.Parts),
            "atleast" => (ElementKind.Vote, formula.Parts),
            "not" => (ElementKind.Not, formula.Parts),
            "nand" => (ElementKind.Nand, formula.Parts),
            "nor" => (ElementKind.Nor, formula.Parts),
            "xor" => (ElementKind.Xor, formula.Parts),
            "iff" => (ElementKind.Iff, formula.Exactly(2)),
            "imply" => (ElementKind.Or, [formula.Exactly(2)[0].Within("not"), formula.Parts[1]]),
            _ => throw formula.Unsupported("in a formula", Supported),
        };
        var threshold = 0;
        if (kind is ElementKind.Vote && !int.TryParse(formula.Value, NumberStyles.None, CultureInfo.InvariantCulture, out threshold))
        {
            throw formula.Bad("needs a whole number as its min");
        }

        var inputs = new Mention[arguments.Length];
        for (var place = 0; place < inputs.Length; place++)
        {
            inputs[place] = draft.Mention(NameOf(arguments[place], owner), arguments[place].Span);
            _inputs.Add(inputs[place].Symbol);
        }

        draft.Declare(new Element(name, kind, []) { Threshold = threshold, Span = span }, inputs);
    }

    private string NameOf(XmlPart argument, OpenPsaDefinition owner)
    {
        if (argument.Tag is "gate" or "basic-event" or "house-event" or "event")
        {
            return _events.Resolve(argument, owner.Scope);
        }

        _names ??= new FreshNames(_events.All.Select(definition => definition.Id));
        var name = _names.Take($"{owner.Id.AsSpan(0, Math.Min(owner.Id.Length, LongestStem))}_{argument.Tag}");
        if (argument.Tag == "constant")
        {
            draft.Declare(TreeDraft.Constant(name, argument.Boolean(), argument.Span));
        }
        else
        {
            Gate(name, argument.Span, argument, owner);
        }

        return name;
    }

    /// <summary>The one gate that no other uses. Where there is none, the gates form a cycle, which the draft reports.</summary>
    private void ChooseTop(XmlPart root)
    {
        var gates = _events.All.Where(each => each.Part.Tag == "define-gate").Select(gate => draft.Mention(gate.Id, gate.Part.Span)).ToList();
        var tops = gates.Where(gate => !_inputs.Contains(gate.Symbol)).DistinctBy(gate => gate.Symbol).ToList();
        if (tops.Count > 1)
        {
            var names = string.Join(", ", tops.Take(TopsShown).Select(top => $"\"{draft.NameOf(top)}\"")) + (tops.Count > TopsShown ? ", ..." : "");
            throw new MarkupFault(Codes.TwoTops, $"the file has {tops.Count} top gates: {names}", tops[1].Span, "choose one with --top-event NAME");
        }

        draft.SetTop(gates.Count > 0
            ? tops.Concat(gates).First()
            : throw new MarkupFault(Codes.NoTop, "the file defines no gate, and so no top event", root.Span));
    }
}
