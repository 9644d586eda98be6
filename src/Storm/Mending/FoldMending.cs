namespace GalileoTools.Storm;

/// <summary>Respellings against the faults of Storm's symmetry reduction. Those that keep a true symmetry come first.</summary>
internal sealed class FoldMending(FaultTree tree, Survey survey, IReadOnlySet<string> kept)
{
    private readonly LoadedTree _loaded = survey.Tree;
    private readonly List<FoldFault> _mismatched = survey.Folding.Faults.FindAll(fault => fault.Kind is not FoldFaultKind.Garbled);

    /// <summary>Lists the inputs of all gates in the twins by their structure, so that Storm's numbers pair like with like.</summary>
    public FaultTree? Aligned()
    {
        var respelling = new Respelling(tree);
        var structure = new ulong[tree.Count];
        var colours = Colours.Of(_loaded);
        var colourOf = Enumerable.Range(0, _loaded.Count).DistinctBy(element => _loaded[element].Name).ToDictionary(Written, element => colours[element]);
        foreach (var element in GraphOrder.Below(tree, _mismatched.SelectMany(fault => (int[])[Written(fault.First), Written(fault.Second)])))
        {
            var inputs = tree[element].Inputs;
            var ordered = LabelledGraph.OrderedInputs(tree[element].Kind);
            ImmutableArray<int> sorted = [.. inputs.Take(ordered), .. inputs.Skip(ordered).OrderBy(input => structure[input])];
            structure[element] = sorted.Aggregate(LabelledGraph.Mix((ulong)colourOf[element] + 1), (hash, input) => LabelledGraph.Mix((hash * 3) + structure[input]));
            respelling.SetInputs(element, tree[element].Kind is ElementKind.Inhibit ? inputs : sorted);
        }

        return respelling.Result();
    }

    /// <summary>Turns a common cause of the twins' primaries into gates. That spares Storm the states in which dependencies fire, as <see cref="Exposed"/> does not.</summary>
    public FaultTree? Gated()
    {
        var respelling = new Respelling(tree);
        var order = new OrderSensitivity(tree);
        var inTwins = GraphOrder.Below(tree, _mismatched.Select(fault => Written(fault.First))).ToHashSet();
        foreach (var (index, element) in tree.Elements.Index().Where(_ => tree.Users[tree.Top].Count == 0))
        {
            if (element is { Kind: ElementKind.Dependency, Probability.IsOne: true, Inputs: [var trigger, .. var dependents] }
                && IsPlain(trigger) && trigger != tree.Top && tree.Users[trigger].Count == 1 && dependents.Any(inTwins.Contains) && dependents.All(IsOwnPrimary))
            {
                respelling.TriggerThroughGates(index);
            }
        }

        return respelling.Result();

        bool IsPlain(int element) => tree[element] is { Distribution: Distribution.Exponential, Details.IsTransient: false };

        // Only its dependency and one spare gate see it, which is always active and has nothing but events of its own to claim.
        bool IsOwnPrimary(int dependent) =>
            IsPlain(dependent) && !order.MayRace(dependent) && !kept.Contains(tree[dependent].Name) && !tree[dependent].Details.IsRelevant
            && tree.Users[dependent].Count == 2 && tree.Users[dependent].Any(gate =>
                tree[gate] is { Kind: ElementKind.Spare, Inputs: [var first, .. var spares] } && first == dependent && tree.SpareModules.IsInTopModule(gate)
                && spares.All(spare => IsPlain(spare) && tree.Users[spare].Count == 1));
    }

    /// <summary>SPARE(a, s) → SPARE(OR(a), s), for each input of the twins' spare gates that has a dependency, a restriction or phases.</summary>
    /// <remarks>Storm follows those of whatever lies below such an input. So it now folds the twins together with them, or leaves them apart.</remarks>
    public FaultTree? Exposed()
    {
        var respelling = new Respelling(tree);
        var roots = _mismatched.Select(fault => fault.First).ToHashSet();
        var members = survey.Folding.Twins.Where(twins => roots.Contains(twins.Roots[0])).SelectMany(twins => twins.Rows).SelectMany(row => row);
        foreach (var input in members.Where(member => _loaded.IsSpareInput(member) && _loaded.Tree.Users[member].Count > 1 && _loaded.Parents[member].Length == 1).Order())
        {
            respelling.Cover(Written(input));
        }

        return respelling.Result();
    }

    /// <summary>Covers the second sibling of each pair, so that Storm no longer compares it with the first.</summary>
    public FaultTree? Parted()
    {
        var respelling = new Respelling(tree);
        foreach (var fault in _mismatched)
        {
            respelling.Cover(Written(fault.Second));
        }

        return respelling.Result();
    }

    /// <summary>Covers each of the first twins that Storm garbles, and all copies of them, which makes their blocks two bits longer.</summary>
    public FaultTree? Padded()
    {
        var respelling = new Respelling(tree);
        var rowsOf = survey.Folding.Twins.SelectMany(twins => twins.Rows).SelectMany(row => row, (row, member) => (row, member)).ToLookup(each => each.member, each => each.row);
        SortedSet<int> copies = [.. survey.Folding.Faults.Where(fault => fault.Kind is FoldFaultKind.Garbled).Take(1).Select(fault => fault.First)];
        HashSet<int[]> seen = [];
        for (var pending = new Stack<int>(copies); pending.TryPop(out var root);)
        {
            foreach (var copy in rowsOf[root].Where(seen.Add).SelectMany(row => row).Where(copies.Add))
            {
                pending.Push(copy);
            }
        }

        foreach (var root in copies)
        {
            respelling.Cover(Written(root));
        }

        return respelling.Result();
    }

    private int Written(int element) => tree.IndexOf(_loaded[element].Name);
}
