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
        var colourOf = Enumerable.Range(0, _loaded.Count).DistinctBy(element => _loaded[element].Name)
            .ToDictionary(Written, element => colours[element]);
        foreach (var element in GraphOrder.Below(tree, _mismatched.SelectMany(fault => (int[])[Written(fault.First), Written(fault.Second)])))
        {
            var inputs = tree[element].Inputs;
            var ordered = LabelledGraph.OrderedInputs(tree[element].Kind);
            ImmutableArray<int> sorted = [.. inputs.Take(ordered), .. inputs.Skip(ordered).OrderBy(input => structure[input])];
            var own = LabelledGraph.Mix((ulong)colourOf[element] + 1);
            structure[element] = sorted.Aggregate(own, (hash, input) => LabelledGraph.Mix((hash * 3) + structure[input]));
            respelling.SetInputs(element, tree[element].Kind is ElementKind.Inhibit ? inputs : sorted);
        }

        return respelling.Result();
    }

    /// <summary>Turns a common cause of the twins' primaries into gates.</summary>
    /// <remarks>That spares Storm the states in which dependencies fire, as <see cref="Exposed"/> does not.</remarks>
    public FaultTree? Gated()
    {
        if (tree.Users[tree.Top].Count > 0)
        {
            return null;
        }

        var respelling = new Respelling(tree);
        var order = new OrderSensitivity(tree);
        var inTwins = GraphOrder.Below(tree, _mismatched.Select(fault => Written(fault.First))).ToHashSet();
        foreach (var (index, element) in tree.Elements.Index())
        {
            if (element is { Kind: ElementKind.Dependency, Probability.IsOne: true, Inputs: [var trigger, .. var dependents] }
                && IsPlain(trigger) && trigger != tree.Top && tree.Users[trigger].Count == 1
                && dependents.Any(inTwins.Contains) && dependents.All(IsOwnPrimary))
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
                tree[gate] is { Kind: ElementKind.Spare, Inputs: [var first, .. var spares] } && first == dependent
                && tree.SpareModules.IsInTopModule(gate) && spares.All(spare => IsPlain(spare) && tree.Users[spare].Count == 1));
    }

    /// <summary>SPARE(a, s) → SPARE(OR(a), s), for each input of the twins' spare gates that has a dependency, a restriction or phases.</summary>
    /// <remarks>Storm follows those of whatever lies below such an input. So it now folds the twins with them, or leaves them apart.</remarks>
    public FaultTree? Exposed()
    {
        var roots = _mismatched.Select(fault => fault.First).ToHashSet();
        var members = survey.Folding.Twins.Where(twins => roots.Contains(twins.Roots[0])).SelectMany(twins => twins.Rows).SelectMany(row => row);
        return Covered(members.Where(IsTiedInput).Order());

        bool IsTiedInput(int member) => _loaded.IsSpareInput(member) && _loaded.Tree.Users[member].Count > 1 && _loaded.Parents[member].Length == 1;
    }

    /// <summary>Covers the second sibling of each pair, so that Storm no longer compares it with the first.</summary>
    public FaultTree? Parted() => Covered(_mismatched.Select(fault => fault.Second));

    /// <summary>Covers each of the first twins that Storm garbles, and all copies of them, which makes their blocks two bits longer.</summary>
    public FaultTree? Padded()
    {
        var rowsOf = survey.Folding.Twins.SelectMany(twins => twins.Rows).SelectMany(row => row, (row, member) => (row, member))
            .ToLookup(each => each.member, each => each.row);
        SortedSet<int> copies = [.. survey.Folding.Faults.Where(fault => fault.Kind is FoldFaultKind.Garbled).Take(1).Select(fault => fault.First)];
        HashSet<int[]> seen = [];
        for (var pending = new Stack<int>(copies); pending.TryPop(out var root);)
        {
            pending.PushAll(rowsOf[root].Where(seen.Add).SelectMany(row => row).Where(copies.Add));
        }

        return Covered(copies);
    }

    private FaultTree? Covered(IEnumerable<int> elements)
    {
        var respelling = new Respelling(tree);
        foreach (var element in elements)
        {
            respelling.Cover(Written(element));
        }

        return respelling.Result();
    }

    private int Written(int element) => tree.IndexOf(_loaded[element].Name);
}
