namespace GalileoTools.DftCalc;

/// <summary>SEQ(a, b) → b = OR(SPARE(a, b')), where b' is b as a cold spare. FDEP(t, b) becomes FDEP(AND(t, a), b').</summary>
/// <remarks>
/// DFTCalc has no restrictions. It also slows every phase of a dormant Erlang event and lets a trigger fail one in any phase,
/// so such an event is split into its early phases and a last one that waits for them.
/// A warm spare has three speeds once it waits, and is left alone.
/// </remarks>
/// <param name="editor">The tree.</param>
/// <param name="activeFromStart">The names of the elements that are never dormant. New ones are added.</param>
internal sealed class Waits(TreeEditor editor, HashSet<string> activeFromStart)
{
    private readonly FaultTree _tree = editor.Tree;

    public void Replace()
    {
        if (_tree.IsRepairable || !_tree.Elements.Any(element => element.Kind is ElementKind.Seq || element.HasPhases()))
        {
            return;
        }

        var all = Enumerable.Range(0, _tree.Count);
        var seqs = all.Where(index => _tree[index].Kind is ElementKind.Seq && _tree[index].Inputs.Skip(1).All(CanWait)).ToList();
        var before = seqs.SelectMany(seq => _tree[seq].Inputs.Skip(1).Zip(_tree[seq].Inputs)).ToLookup(pair => pair.First, pair => pair.Second);
        var last = new Dictionary<int, (int Event, int Start)>();
        foreach (var index in all.Where(index => before.Contains(index) || (HasPhasesOfItsOwn(index) && CanWait(index))))
        {
            last[index] = Split(index, [.. before[index].Distinct()]);
        }

        foreach (var index in all.Where(index => _tree[index] is { Kind: ElementKind.Dependency, Probability.IsOne: true }))
        {
            Redirect(index, last);
        }

        // Events that wait for each other never fail, but as gates they would form a cycle.
        if (new DependencyGates(editor.Tree, links: []).Below(last.Keys).Cyclic.Count > 0)
        {
            editor.RevertTo(_tree);
            return;
        }

        editor.Remove(seqs);
        editor.WithoutIdleConstraints();
    }

    private bool IsSleeper(int index) => Activation.IsSlowed(_tree[index]) && !activeFromStart.Contains(_tree[index].Name);

    private bool HasPhasesOfItsOwn(int index) => _tree[index].HasPhases() && (IsSleeper(index) || Causes.Immediate(_tree, index).Any());

    private bool CanWait(int index) =>
        _tree[index] is { IsBasicEvent: true, Distribution: Distribution.Exponential or Distribution.Erlang } element && !element.HasChance()
        && (!IsSleeper(index) || element.Dormancy.IsZero)
        && _tree.Users[index].All(user => _tree[user].Probability.IsOne);

    /// <summary>Turns the event into a gate. Returns the event that stands for its last phase, and the gate whose failure starts that.</summary>
    private (int Event, int Start) Split(int index, List<int> awaited)
    {
        var element = _tree[index];
        var delay = element with { Name = $"{element.Name}_last", Dormancy = Quantity.Zero };
        if (element.Distribution is Distribution.Erlang(var rate, var phases))
        {
            Distribution early = phases == 2 ? new Distribution.Exponential(rate) : new Distribution.Erlang(rate, phases - 1);
            awaited.Add(editor.Add(Element.Event($"{element.Name}_early", early) with { Span = element.Span }));
            delay = delay with { Distribution = new Distribution.Exponential(rate) };
        }

        var start = editor.AddFor(element, "start", ElementKind.And, [.. awaited]);
        var lastPhase = editor.Add(delay);
        var spare = editor.AddFor(element, "waits", ElementKind.Spare, [start, lastPhase]);
        activeFromStart.Add(editor[start].Name);
        if (!IsSleeper(index))
        {
            activeFromStart.Add(editor[spare].Name);
        }

        // A spare gate would keep the gates above it apart, and the event joined them into one module.
        editor[index] = new Element(element.Name, ElementKind.Or, [spare]) { Span = element.Span };
        return (lastPhase, start);
    }

    private void Redirect(int fdep, Dictionary<int, (int Event, int Start)> last)
    {
        var dependency = _tree[fdep];
        var trigger = _tree[fdep].Inputs[0];
        editor[fdep] = dependency with { Inputs = [trigger, .. dependency.Inputs.Skip(1).Where(dependent => !last.ContainsKey(dependent))] };
        foreach (var dependent in dependency.Inputs.Skip(1).Where(last.ContainsKey).Distinct())
        {
            var due = editor.AddFor(_tree[dependent], "due", ElementKind.And, [trigger, last[dependent].Start]);
            editor.AddFor(dependency, "delayed", ElementKind.Dependency, [due, last[dependent].Event]);
        }
    }
}
