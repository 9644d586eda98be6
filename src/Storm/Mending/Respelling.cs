namespace GalileoTools.Storm;

/// <summary>Edits that change how Storm holds a tree, and not what it means.</summary>
/// <remarks>Unless it says otherwise, a new gate lies above one element only, and a new event never fails by itself, so no two spare modules are joined.</remarks>
internal sealed class Respelling(FaultTree tree)
{
    private readonly List<Element> _elements = [.. tree.Elements];
    private readonly FreshNames _names = new(tree.Elements.Select(element => element.Name));
    private readonly HashSet<(string Edit, int Element)> _done = [];
    private int _top = tree.Top;

    /// <summary>The tree before the edits, whose indices they take.</summary>
    public FaultTree Before => tree;

    /// <summary>Null if nothing has changed.</summary>
    public FaultTree? Result() => _elements.SequenceEqual(tree.Elements) ? null : tree.With([.. _elements], _top);

    /// <summary>G(x) → G(OR(x)) in all gates above x. For a spare gate with several parents, which that would join, it covers the first input.</summary>
    public void Cover(int element)
    {
        while (tree[element].Kind is ElementKind.Spare && tree.Users[element].Where(user => tree[user].Kind.IsGate()).Distinct().Skip(1).Any())
        {
            element = tree[element].Inputs[0];
        }

        PutBetween(element, user => user.Kind.IsGate(), "own", () => [element]);
    }

    /// <summary>U(x) → U(OR(x, never)) in the users of this kind. Storm never finds that such a gate cannot fail, and keeps x while the gate works.</summary>
    public void Mask(int element, Func<ElementKind, bool> isUser) =>
        PutBetween(element, user => isUser(user.Kind), "seen", () => [element, AddNever(element)]);

    /// <summary>Gives the element a parent that is never decided, so that Storm never forgets it.</summary>
    public void Keep(int element)
    {
        if (_done.Add(("kept", element)))
        {
            var gate = Add(element, "kept", ElementKind.Vote, [element, AddNever(element), AddNever(element)]);
            _elements[gate] = _elements[gate] with { Threshold = 2 };
        }
    }

    /// <summary>Puts a priority gate without a use above the event, so that Storm tries every order for the dependencies that fail it.</summary>
    public void MarkAsRacing(int basicEvent)
    {
        if (_done.Add(("race", basicEvent)))
        {
            Add(basicEvent, "race", ElementKind.Por, [basicEvent]);
        }
    }

    /// <summary>x failed from the start → x failed by a dependency, which waits for restrictions as x should.</summary>
    public void FailByDependency(int basicEvent)
    {
        _elements[basicEvent] = _elements[basicEvent] with { Distribution = Distribution.Never };
        Add(basicEvent, "link", ElementKind.Dependency, [AddEvent(basicEvent, "start", tree[basicEvent].Distribution), basicEvent]);
    }

    /// <summary>SEQ(a, x) → SEQ(a, OR(x)), also for the SEQ of an Erlang event's phases. The event must not lie below its predecessor.</summary>
    public void WaitAsGate(int basicEvent)
    {
        if (!_done.Add(("turn", basicEvent)))
        {
            return;
        }

        var gate = Add(basicEvent, "turn", ElementKind.Or, [basicEvent]);
        foreach (var sequence in tree.Users[basicEvent].Where(user => _elements[user] is { Kind: ElementKind.Seq, Inputs: [_, var last] } && last == basicEvent))
        {
            _elements[sequence] = _elements[sequence] with { Inputs = [_elements[sequence].Inputs[0], gate] };
        }

        if (tree[basicEvent].Distribution is Distribution.Erlang(var rate, var count))
        {
            var phase = new Distribution.Exponential(rate);
            _elements[basicEvent] = _elements[basicEvent] with { Distribution = phase };
            List<int> phases = [.. Enumerable.Range(1, count - 1).Select(number => AddEvent(basicEvent, $"phase{number}", phase)), gate];
            foreach (var (before, after) in phases.Zip(phases.Skip(1)))
            {
                Add(before, "seq", ElementKind.Seq, [before, after]);
            }
        }
    }

    /// <summary>SEQ(G(x), x) → SEQ(G(never), x), with copies of the gates between the two. It does nothing if one is a spare gate, since a copy would claim.</summary>
    /// <remarks>The event cannot fail before the gate has, so the gate fails just when its copy does.</remarks>
    public void WaitForCopy(int basicEvent, int sequence)
    {
        HashSet<int> above = [basicEvent];
        List<int> between = [.. GraphOrder.Below(tree, [tree[sequence].Inputs[0]]).Where(gate => tree[gate].Inputs.Any(above.Contains) && above.Add(gate))];
        if (between.Exists(gate => tree[gate].Kind is ElementKind.Spare))
        {
            return;
        }

        Dictionary<int, int> copies = new() { [basicEvent] = AddNever(basicEvent) };
        foreach (var gate in between)
        {
            var copy = copies[gate] = Add(gate, "alone", tree[gate].Kind, [.. tree[gate].Inputs.Select(input => copies.GetValueOrDefault(input, input))]);
            _elements[copy] = _elements[copy] with { Threshold = tree[gate].Threshold, IsExclusive = tree[gate].IsExclusive };
        }

        SetInputs(sequence, [copies[tree[sequence].Inputs[0]], _elements[sequence].Inputs[1]]);
    }

    /// <summary>FDEP(t, a) with SPARE(a, s) → SPARE(OR(a, t), s), and top → OR(top, AND(never, t)), since modules may overlap only in the top's.</summary>
    /// <remarks>This edit alone changes a time to failure, that of a. The caller must know that a is always active, and that its order does not matter.</remarks>
    public void TriggerThroughGates(int dependency)
    {
        var trigger = tree[dependency].Inputs[0];
        foreach (var dependent in tree[dependency].Inputs.Skip(1))
        {
            PutBetween(dependent, user => user.Kind is ElementKind.Spare, "hit", () => [dependent, trigger]);
        }

        _elements[dependency] = new Element(_names.Take($"{tree[trigger].Name}_hot"), ElementKind.And, [AddNever(trigger), trigger]);
        PutAboveTop(ElementKind.Or, [_top, dependency]);
    }

    /// <summary>top → OR(never, top). Storm then has an event of the top's module first, and the top is no spare.</summary>
    public void RaiseTop() => PutAboveTop(ElementKind.Or, [AddNever(_top), _top]);

    /// <summary>top → AND(top, x), where the top triggers x. Every way to failure then leads through a dependency.</summary>
    public void RelayTop()
    {
        var former = _top;
        var relay = AddEvent(_top, "relay", Distribution.Never);
        Add(former, "link", ElementKind.Dependency, [former, relay]);
        PutAboveTop(ElementKind.And, [former, relay]);
    }

    public void SetInputs(int gate, ImmutableArray<int> inputs)
    {
        if (!inputs.SequenceEqual(_elements[gate].Inputs))
        {
            _elements[gate] = _elements[gate] with { Inputs = inputs };
        }
    }

    /// <summary>A gate hands its name to the new top. An event keeps its own.</summary>
    private void PutAboveTop(ElementKind kind, ImmutableArray<int> inputs)
    {
        var former = _top;
        _top = Add(former, _elements[former].IsBasicEvent ? "top" : "own", kind, inputs);
        if (!_elements[former].IsBasicEvent)
        {
            (_elements[former], _elements[_top]) = (_elements[former] with { Name = _elements[_top].Name }, _elements[_top] with { Name = _elements[former].Name });
        }
    }

    private void PutBetween(int element, Func<Element, bool> isUser, string suffix, Func<ImmutableArray<int>> inputs)
    {
        List<int> users = [.. tree.Users[element].Distinct().Where(user => isUser(tree[user]))];
        if (users.Count > 0 && !users.Exists(user => _elements[user].Inputs.Contains(element)) || !_done.Add(($"{suffix} {users.FirstOrDefault()}", element)))
        {
            return;
        }

        var gate = Add(element, suffix, ElementKind.Or, inputs());
        foreach (var user in users)
        {
            _elements[user] = _elements[user].Renumber(input => input == element ? gate : input);
        }
    }

    private int AddNever(int namesake) => AddEvent(namesake, "never", Distribution.Never);

    private int AddEvent(int namesake, string suffix, Distribution distribution)
    {
        _elements.Add(Element.Event(_names.Take($"{_elements[namesake].Name}_{suffix}"), distribution));
        return _elements.Count - 1;
    }

    private int Add(int namesake, string suffix, ElementKind kind, ImmutableArray<int> inputs)
    {
        _elements.Add(new Element(_names.Take($"{_elements[namesake].Name}_{suffix}"), kind, inputs));
        return _elements.Count - 1;
    }
}
