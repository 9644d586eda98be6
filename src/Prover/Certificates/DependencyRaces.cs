namespace GalileoTools.Prover;

/// <summary>Looks for two failures that may be pending at one instant, and whose order may decide something.</summary>
/// <remarks>
/// A certificate leaves the order of each tree's dependents open, so "unsat" is right whatever this finds.
/// But a tree that races would differ even from itself, and that "sat" would mislead.
/// </remarks>
internal sealed class DependencyRaces(AlgebraicTree algebraic)
{
    private const long MostSteps = 20_000_000;

    private readonly FaultTree _tree = algebraic.Tree;
    private readonly HashSet<(int One, int Other)> _tried = [];
    private long _steps;

    /// <summary>An element that such an order may decide, and the reason to refuse it. Null if there is none.</summary>
    public (int Element, string Reason)? Find()
    {
        var outliving = OutlivingModules();
        foreach (var (one, other) in Instants().SelectMany(PendingPairs).TakeWhile(_ => _steps <= MostSteps))
        {
            if (Decided(Above([one], throughDependencies: false), Above([other], throughDependencies: false), outliving) is { } element)
            {
                return (element, $"may depend on the open order in which \"{_tree[one].Name}\" and \"{_tree[other].Name}\" fail at one instant, "
                    + "and a certificate compares times of failure, not best and worst cases");
            }
        }

        return _steps > MostSteps ? (_tree.Top, "lies above too many dependencies to rule out that they race") : null;
    }

    /// <summary>The events that may fail by themselves at one instant: those with a chance, or one other and those that it may release.</summary>
    private IEnumerable<List<int>> Instants()
    {
        var isRestricted = _tree.BelowRestrictions();
        var events = _tree.IndicesOf(element => element.IsBasicEvent && !element.Distribution.NeverFails).ToLookup(HasChance);
        var released = events[true].Where(index => isRestricted[index]).ToList();
        return events[false].Select(index => released.Append(index).ToList()).Prepend([.. events[true]]).TakeWhile(_ => _steps <= MostSteps);
    }

    /// <summary>Two events with a chance are no such pair: their order is open too, but it is the same in both trees.</summary>
    private IEnumerable<(int One, int Other)> PendingPairs(List<int> causes)
    {
        var dependents = Above(causes, throughDependencies: true).Where(index => _tree[index].Kind is ElementKind.Dependency)
            .Select(dependency => _tree[dependency].Inputs[1]).Distinct().Order().ToList();
        var pending = dependents.Union(causes.Where(HasChance)).ToList();
        var pairs = dependents.SelectMany(_ => pending, (one, other) => (One: one, Other: other)).Where(pair => pair.One != pair.Other);
        return pairs.Concat(pairs.Select(pair => (pair.Other, pair.One))).Where(IsNew);
    }

    private bool IsNew((int One, int Other) pair) => ++_steps > MostSteps || _tried.Add(pair);

    private bool HasChance(int index) => _tree[index].Distribution is Distribution.Probability;

    /// <summary>These elements, and all that may fail with them.</summary>
    private HashSet<int> Above(List<int> elements, bool throughDependencies)
    {
        HashSet<int> found = [];
        for (var pending = new Stack<int>(elements); _steps <= MostSteps && pending.TryPop(out var index); _steps++)
        {
            if (!found.Add(index))
            {
                continue;
            }

            pending.PushAll(_tree.Users[index].Where(user => _tree[user].Kind.IsGate() || (throughDependencies && IsTriggerOf(index, user))));
            if (_tree[index].Kind is ElementKind.Dependency)
            {
                pending.Push(_tree[index].Inputs[1]);
            }
        }

        return found;
    }

    private bool IsTriggerOf(int index, int user) => _tree[user].Kind is ElementKind.Dependency && _tree[user].Inputs[0] == index;

    private int? Decided(HashSet<int> one, HashSet<int> other, HashSet<int> outliving)
    {
        foreach (var index in one.Order())
        {
            var element = _tree[index];
            _steps += element.Inputs.Length;
            if ((element.Kind.IsOrderGate() && ComparesTwo(element, one, other))
                || (element.Kind is ElementKind.Spare && Competes(index, one, other))
                || (outliving.Contains(index) && other.Any(gate => _tree[gate].Kind is ElementKind.Spare)))
            {
                return index;
            }
        }

        return null;
    }

    private static bool ComparesTwo(Element gate, HashSet<int> one, HashSet<int> other) =>
        gate.Inputs.Any(other.Contains) && gate.Inputs.Count(input => one.Contains(input) || other.Contains(input)) > 1;

    /// <summary>Whether one failure may send this gate to a spare, and the other may send a rival there.</summary>
    private bool Competes(int gate, HashSet<int> one, HashSet<int> other) =>
        InputsAfter(gate, one).Any(spare => _tree.ClaimantsOf(spare).Any(rival => rival != gate && InputsAfter(rival, other).Contains(spare)));

    private IEnumerable<int> InputsAfter(int gate, HashSet<int> failing)
    {
        _steps += _tree[gate].Inputs.Length;
        return _tree[gate].Inputs.SkipWhile(input => !failing.Contains(input)).Skip(1);
    }

    /// <summary>The roots of dormant modules that act on the rest after the root has failed, so that it matters whether they woke first.</summary>
    private HashSet<int> OutlivingModules()
    {
        var roots = algebraic.Roots;
        var acting = Enumerable.Range(0, _tree.Count).Where(index => roots[index] != PlainActivity.Always && ActsBeyondItsGates(index)).ToList();
        var starts = acting.SelectMany(index => roots[index] == index ? RootsAbove(index) : [roots[index]]);
        var isOutliving = Reachable.From(_tree, starts, RootsAbove);
        var isDormant = DormantElements.In(_tree);
        return [.. Enumerable.Range(0, _tree.Count).Where(index => isOutliving[index] && isDormant[index])];

        IEnumerable<int> RootsAbove(int root) => _tree.ClaimantsOf(root).Select(gate => roots[gate]).Where(above => above != PlainActivity.Always);
    }

    private bool ActsBeyondItsGates(int index) =>
        _tree.Users[index].Any(user => IsTriggerOf(index, user) || _tree[user].Kind.IsRestriction()) || _tree.ClaimantsOf(index).Skip(1).Any();
}
