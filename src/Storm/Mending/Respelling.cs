namespace GalileoTools.Storm;

/// <summary>Edits that change how Storm holds a tree, and not what it means.</summary>
/// <remarks>
/// Unless it says otherwise, a new gate lies above one element only, and a new event never fails by itself, so no two spare modules are joined.
/// </remarks>
internal sealed class Respelling(FaultTree tree)
{
    private readonly TreeEditor _editor = new(tree);
    private readonly HashSet<(string Edit, int Element)> _done = [];

    /// <summary>The tree before the edits, whose indices they take.</summary>
    public FaultTree Before => tree;

    /// <summary>Null if nothing has changed.</summary>
    public FaultTree? Result() => _editor.Tree == tree ? null : _editor.Tree;

    /// <summary>G(x) → G(OR(x)) in all gates above x.</summary>
    /// <remarks>For a spare gate with several parents, which that would join, it covers the first input.</remarks>
    public void Cover(int element)
    {
        while (tree[element].Kind is ElementKind.Spare && tree.Users[element].Where(user => tree[user].Kind.IsGate()).Distinct().Skip(1).Any())
        {
            element = tree[element].Inputs[0];
        }

        PutBetween(element, kind => kind.IsGate(), "own", () => [element]);
    }

    /// <summary>U(x) → U(OR(x, never)) in the users of this kind.</summary>
    /// <remarks>Storm never finds that such a gate cannot fail, and keeps x while the gate works.</remarks>
    public void Mask(int element, Func<ElementKind, bool> isUser) => PutBetween(element, isUser, "seen", () => [element, AddNever(element)]);

    /// <summary>Gives the element a parent that is never decided, so that Storm never forgets it.</summary>
    public void Keep(int element)
    {
        if (_done.Add(("kept", element)))
        {
            var gate = _editor.AddGate(element, "kept", ElementKind.Vote, [element, AddNever(element), AddNever(element)]);
            _editor[gate] = _editor[gate] with { Threshold = 2 };
        }
    }

    /// <summary>Puts a priority gate without a use above the event, so that Storm tries every order for the dependencies that fail it.</summary>
    public void MarkAsRacing(int basicEvent)
    {
        if (_done.Add(("race", basicEvent)))
        {
            _editor.AddGate(basicEvent, "race", ElementKind.Por, [basicEvent]);
        }
    }

    /// <summary>x failed from the start → x failed by a dependency, which waits for restrictions as x should.</summary>
    public void FailByDependency(int basicEvent)
    {
        _editor[basicEvent] = _editor[basicEvent] with { Distribution = Distribution.Never };
        var start = _editor.AddEvent(basicEvent, "start", tree[basicEvent].Distribution);
        _editor.AddGate(basicEvent, "link", ElementKind.Dependency, [start, basicEvent]);
    }

    /// <summary>SEQ(a, x) → SEQ(a, OR(x)), also for the SEQ of an Erlang event's phases. The event must not lie below its predecessor.</summary>
    public void WaitAsGate(int basicEvent)
    {
        if (!_done.Add(("turn", basicEvent)))
        {
            return;
        }

        var gate = _editor.AddGate(basicEvent, "turn", ElementKind.Or, [basicEvent]);
        var sequences = tree.Users[basicEvent].Where(user => _editor[user] is { Kind: ElementKind.Seq, Inputs: [_, var last] } && last == basicEvent);
        _editor.Replace(sequences, sequence => sequence with { Inputs = [sequence.Inputs[0], gate] });
        if (tree[basicEvent].Distribution is Distribution.Erlang(var rate, var count))
        {
            var phase = new Distribution.Exponential(rate);
            _editor[basicEvent] = _editor[basicEvent] with { Distribution = phase };
            List<int> phases = [.. Enumerable.Range(1, count - 1).Select(number => _editor.AddEvent(basicEvent, $"phase{number}", phase)), gate];
            foreach (var (before, after) in phases.Zip(phases.Skip(1)))
            {
                _editor.AddGate(before, "seq", ElementKind.Seq, [before, after]);
            }
        }
    }

    /// <summary>SEQ(G(x), x) → SEQ(G(never), x), with copies of the gates between, unless one is a spare gate, whose copy would claim.</summary>
    /// <remarks>The event cannot fail before the gate has, so the gate fails just when its copy does.</remarks>
    public void WaitForCopy(int basicEvent, int sequence)
    {
        HashSet<int> above = [basicEvent];
        var predecessor = tree[sequence].Inputs[0];
        List<int> between = [.. GraphOrder.Below(tree, [predecessor]).Where(gate => tree[gate].Inputs.Any(above.Contains) && above.Add(gate))];
        if (between.Exists(gate => tree[gate].Kind is ElementKind.Spare))
        {
            return;
        }

        Dictionary<int, int> copies = new() { [basicEvent] = AddNever(basicEvent) };
        foreach (var gate in between)
        {
            var inputs = tree[gate].Inputs.Select(input => copies.GetValueOrDefault(input, input));
            var copy = copies[gate] = _editor.AddGate(gate, "alone", tree[gate].Kind, [.. inputs]);
            _editor[copy] = _editor[copy] with { Threshold = tree[gate].Threshold, IsExclusive = tree[gate].IsExclusive };
        }

        SetInputs(sequence, [copies[predecessor], _editor[sequence].Inputs[1]]);
    }

    /// <summary>FDEP(t, a) with SPARE(a, s) → SPARE(OR(a, t), s), and top → OR(top, AND(never, t)).</summary>
    /// <remarks>
    /// The top is tied to t, since modules may overlap only in the top's. This edit alone changes a time to failure, that of a.
    /// The caller must know that a is always active, and that its order does not matter.
    /// </remarks>
    public void TriggerThroughGates(int dependency)
    {
        var trigger = tree[dependency].Inputs[0];
        foreach (var dependent in tree[dependency].Inputs.Skip(1))
        {
            PutBetween(dependent, kind => kind is ElementKind.Spare, "hit", () => [dependent, trigger]);
        }

        _editor[dependency] = new Element(_editor.FreshName($"{tree[trigger].Name}_hot"), ElementKind.And, [AddNever(trigger), trigger]);
        PutAboveTop(ElementKind.Or, [_editor.Top, dependency]);
    }

    /// <summary>top → OR(never, top). Storm then has an event of the top's module first, and the top is no spare.</summary>
    public void RaiseTop() => PutAboveTop(ElementKind.Or, [AddNever(_editor.Top), _editor.Top]);

    /// <summary>top → AND(top, x), where the top triggers x. Every way to failure then leads through a dependency.</summary>
    public void RelayTop()
    {
        var former = _editor.Top;
        var relay = _editor.AddEvent(_editor.Top, "relay", Distribution.Never);
        _editor.AddGate(former, "link", ElementKind.Dependency, [former, relay]);
        PutAboveTop(ElementKind.And, [former, relay]);
    }

    public void SetInputs(int gate, ImmutableArray<int> inputs)
    {
        if (!inputs.SequenceEqual(_editor[gate].Inputs))
        {
            _editor[gate] = _editor[gate] with { Inputs = inputs };
        }
    }

    /// <summary>A gate hands its name to the new top. An event keeps its own.</summary>
    private void PutAboveTop(ElementKind kind, ImmutableArray<int> inputs)
    {
        if (_editor[_editor.Top].IsBasicEvent)
        {
            _editor.Top = _editor.AddGate(_editor.Top, "top", kind, inputs);
        }
        else
        {
            _editor.HandTopTo(_editor.AddGate(_editor.Top, "own", kind, inputs));
        }
    }

    private void PutBetween(int element, Func<ElementKind, bool> isUser, string role, Func<ImmutableArray<int>> inputs)
    {
        List<int> users = [.. tree.Users[element].Distinct().Where(user => isUser(tree[user].Kind))];
        var isRedirected = users.Count > 0 && !users.Exists(user => _editor[user].Inputs.Contains(element));
        if (!isRedirected && _done.Add(($"{role} {users.FirstOrDefault()}", element)))
        {
            _editor.Redirect(users, element, _editor.AddGate(element, role, ElementKind.Or, inputs()));
        }
    }

    private int AddNever(int namesake) => _editor.AddEvent(namesake, "never", Distribution.Never);
}
