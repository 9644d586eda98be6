namespace GalileoTools.Model;

/// <summary>Sibling gates that Storm folds although it has not matched what is tied to some inputs of their spare gates.</summary>
/// <param name="First">One of the siblings.</param>
/// <param name="Second">Another.</param>
/// <param name="TiedInputs">Those inputs, for all of the siblings. Each has its spare gate as its only parent.</param>
internal sealed record FalseSymmetry(int First, int Second, IReadOnlyList<int> TiedInputs)
{
    public string Describe(FaultTree tree) =>
        $"Storm's symmetry reduction treats \"{tree[First].Name}\" and \"{tree[Second].Name}\" as interchangeable "
        + $"without regard to the dependency, restriction or phases of \"{tree[TiedInputs[0]].Name}\"";
}

/// <summary>Finds the shape on which Storm's symmetry reduction goes wrong.</summary>
/// <remarks>
/// Where two siblings are not independent, Storm tries again with spare gates as leaves, and then matches those gates' inputs pair by pair.
/// It follows the dependencies and restrictions of everything below such an input, but not those of the input itself.
/// </remarks>
internal sealed class FalseSymmetries
{
    /// <summary>The most edges followed from one sibling. Past it, the sibling counts as folded.</summary>
    private const int SearchLimit = 1000;

    private readonly FaultTree _tree;
    private readonly Blocks _blocks;
    private readonly bool[] _reachesStart;
    private readonly bool[] _isListed;
    private readonly bool[] _isWalked;

    private FalseSymmetries(FaultTree tree)
    {
        (_tree, _blocks) = (tree, new Blocks(tree));
        (_reachesStart, _isListed, _isWalked) = (new bool[tree.Count], new bool[tree.Count], new bool[tree.Count]);
        foreach (var element in tree.BottomUp)
        {
            _reachesStart[element] = tree[element].FailsAtStart() || tree[element].Inputs.Any(input => _reachesStart[input]);
        }
    }

    public static List<FalseSymmetry> Find(FaultTree tree) =>
        tree.Elements.Any(element => element.Kind is ElementKind.Spare && element.Inputs.Any(input => IsTiedOwnInput(tree, input)))
            ? [.. new FalseSymmetries(tree).Search()]
            : [];

    private static IEnumerable<int> Parents(FaultTree tree, int element) => tree.Users[element].Where(user => tree[user].Kind.IsGate()).Distinct();

    private static bool HasOneParent(FaultTree tree, int element) => !Parents(tree, element).Skip(1).Any();

    private static bool IsTiedOwnInput(FaultTree tree, int input) =>
        HasOneParent(tree, input) && (tree[input].FailsAtStart() || tree[input].HasPhases() || tree.Users[input].Any(user => !tree[user].Kind.IsGate()));

    private IEnumerable<FalseSymmetry> Search()
    {
        var colours = StormColours.Of(_tree, input => !HasOneParent(_tree, input) || (!_tree[input].IsBasicEvent && !IsIndependent(input)));
        var candidates = Enumerable.Range(0, _tree.Count).Where(IsCandidate);
        foreach (var siblings in candidates.GroupBy(gate => _tree.Users[gate].Distinct().Aggregate(colours[gate], (hash, user) => StormColours.Mix(hash, (ulong)user))))
        {
            var twins = siblings.Skip(1).Any() ? siblings.Select(gate => (Gate: gate, Unit: Unit(gate))).Where(twin => twin.Unit is not null).ToList() : [];
            if (twins.Count > 1 && twins.SelectMany(twin => NewTiedInputs(twin.Unit!)).ToList() is { Count: > 0 } tied)
            {
                yield return new FalseSymmetry(twins[0].Gate, twins[1].Gate, tied);
            }
        }
    }

    private bool IsCandidate(int gate) =>
        _tree[gate].Kind.IsGate() && Parents(_tree, gate).Any()
        && _tree.Users[gate].All(user => _tree[user].Kind.IsStaticGate() || _tree[user].Kind is ElementKind.Mutex) && !IsIndependent(gate);

    /// <summary>Whether nothing but the gate itself connects its inputs to its parents.</summary>
    private bool IsIndependent(int gate)
    {
        var above = Parents(_tree, gate).Select(parent => _blocks.OfEdge(gate, parent)).ToHashSet();
        return !_blocks.IsConnectedToTop(gate) || !(_reachesStart[gate] || _tree[gate].Inputs.Any(input => above.Contains(_blocks.OfEdge(gate, input))));
    }

    /// <summary>All that is connected to the gate's inputs, with spare gates as leaves; null if that includes a parent of the gate.</summary>
    private List<int>? Unit(int gate)
    {
        var parents = Parents(_tree, gate).ToHashSet();
        HashSet<int> found = [gate];
        List<int> unit = [gate];
        for (var (next, steps) = (0, 0); next < unit.Count; next++)
        {
            var element = _tree[unit[next]];
            foreach (var neighbour in (element.Kind is ElementKind.Spare ? [] : element.Inputs).Concat(next == 0 ? ArraySegment<int>.Empty : _tree.Users[unit[next]]))
            {
                if (parents.Contains(neighbour) || _tree[neighbour].FailsAtStart())
                {
                    return null;
                }

                if (++steps > SearchLimit)
                {
                    return NewlyBelow(gate);
                }

                unit.AddRange(found.Add(neighbour) ? [neighbour] : []);
            }
        }

        return unit;
    }

    /// <summary>The gate and what lies below it down to the spare gates, less what an earlier call has returned.</summary>
    private List<int> NewlyBelow(int gate)
    {
        List<int> below = [gate];
        for (var next = 0; next < below.Count; next++)
        {
            foreach (var input in _tree[below[next]].Kind is ElementKind.Spare ? [] : _tree[below[next]].Inputs)
            {
                below.AddRange(_isWalked[input] ? [] : [input]);
                _isWalked[input] = true;
            }
        }

        return below;
    }

    private IEnumerable<int> NewTiedInputs(List<int> unit)
    {
        foreach (var input in unit.Where(element => _tree[element].Kind is ElementKind.Spare).SelectMany(spare => _tree[spare].Inputs))
        {
            if (!_isListed[input] && IsTiedOwnInput(_tree, input))
            {
                _isListed[input] = true;
                yield return input;
            }
        }
    }
}
