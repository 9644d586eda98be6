using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Sequences;

/// <summary>Builds the family of a tree's minimal cut sequences, module by module.</summary>
/// <remarks>
/// A module's sequence takes the place of its letter in the sequences of the module above: its last event stays there, and the others go
/// anywhere before. Under a dynamic gate this is exact only if fewer failures never fail the module sooner, so any other is taken in whole.
/// </remarks>
internal sealed class SequenceFamilies
{
    private readonly FaultTree _tree;
    private readonly FormulaEffort _effort;
    private readonly int _maxOrder;
    private readonly Bdd _bdd;
    private readonly SequenceFamily _none;
    private readonly SequenceFamily _empty;
    private readonly Dictionary<TreePart, SequenceFamily> _ofPart = [];

    public SequenceFamilies(FaultTree tree, Budget budget, int maxOrder)
    {
        _tree = tree;
        _effort = new FormulaEffort(budget, tree.TopEvent);
        _maxOrder = maxOrder;
        _bdd = _effort.NewDiagram();
        _none = AnyOf([]);
        _empty = Single([], default);
        var parts = TreePart.Of(tree, NeedsDetail, budget);
        foreach (var part in Enumerable.Reverse(parts))
        {
            _effort.Module = part.Name;
            _ofPart[part] = part.Cone is { IsBoolean: true } cone ? _effort.WithinNodeLimit(() => OfSets(part, cone)) : OfOrders(part);
        }

        Top = _ofPart[parts[0]];
    }

    public SequenceFamily Top { get; }

    /// <summary>All families, each after those that it is made of.</summary>
    public List<SequenceFamily> BottomUp { get; } = [];

    private static bool NeedsDetail(FaultTree tree, int index) =>
        tree[index].Kind.IsOrderGate() || tree[index].Kind.IsRestriction() || !tree[index].Probability.IsOne || Cone.SharesSpare(tree, index)
        || tree[index].Distribution is Distribution.Probability
        || (tree[index].Distribution is Distribution.Erlang && Cone.DependenciesOn(tree, index).Any());

    private static BigInteger Interleavings(int a, int b) =>
        Enumerable.Range(1, Math.Min(a, b)).Aggregate(BigInteger.One, (ways, step) => ways * (Math.Max(a, b) + step) / step);

    /// <summary>A letter with no sequence within the order is as good as one that never fails: it is in no subsequence of what is left.</summary>
    private SequenceFamily Letter(TreePart part, int index) => part.Tree[index] switch
    {
        _ when part.Below(index) is { } below => _ofPart[below],
        { Distribution.NeverFails: true } => _none,
        { Distribution: Distribution.Probability { Chance.IsOne: true } } => _empty,
        var own => Single([_tree.IndexOf(own.Name)], own.Distribution is Distribution.Probability ? new(1, 0) : new(0, 1)),
    };

    private SequenceFamily OfSets(TreePart part, Cone cone)
    {
        var letters = cone.Order.Where(index => part.Tree[index].IsBasicEvent).ToDictionary(index => index, index => Letter(part, index));
        var function = cone.Function(_bdd, index => letters[index] == _none || letters[index] == _empty ? letters[index] == _empty : null);

        // The minimal sets that fulfil Function and not Smaller. A set with a variable must not fulfil the function without it.
        return StateFold.Run<(int Function, int Smaller), SequenceFamily>((function, Bdd.False), pair =>
        {
            var (whole, smaller) = pair;
            while (!Bdd.IsConstant(smaller) && _bdd.VariableOf(smaller) < _bdd.VariableOf(whole))
            {
                smaller = _bdd.Low(smaller);
            }

            if (Bdd.IsConstant(whole) || _bdd.Or(whole, smaller) == smaller)
            {
                return ([], _ => whole == Bdd.True && smaller == Bdd.False ? _empty : _none);
            }

            var variable = _bdd.VariableOf(whole);
            var (low, high) = _bdd.Branches(smaller, variable);
            var without = (_bdd.Low(whole), low);
            var with = (_bdd.High(whole), _bdd.Or(high, _bdd.Low(whole)));
            var letter = letters[cone.Order[variable]];
            return ([without, with], familyOf => AnyOf([Merge(letter, familyOf(with), secondEnds: false), familyOf(without)]));
        });
    }

    private SequenceFamily OfOrders(TreePart part)
    {
        var letters = Enumerable.Range(0, part.Tree.Count).Select(index => part.Tree[index].IsBasicEvent ? Letter(part, index) : _none).ToList();
        var module = new DynamicModule(part.Excerpt, index => letters[index] != _none);
        var graph = new SequenceAutomaton(_effort).MinimalOrders(module, index => index >= letters.Count || letters[index] == _empty);
        var arrivals = new Dictionary<int, List<SequenceFamily>> { [graph.Start[0].State] = [_empty] };
        foreach (var state in graph.Reachable())
        {
            var before = AnyOf([.. arrivals[state]]);
            if (state == FailureGraph.Failed)
            {
                return before;
            }

            foreach (var step in graph[state].Steps)
            {
                arrivals.TryAdd(step.Branches[0].State, []);
                arrivals[step.Branches[0].State].Add(Merge(before, letters[step.Event], secondEnds: true));
            }
        }

        return _none;
    }

    private SequenceFamily Single(int[] events, SequenceShape shape) => Counted(new SequenceFamily.Single(events), [new(shape, 1)]);

    private SequenceFamily AnyOf(SequenceFamily[] options) => Array.FindAll(options, option => option != _none) switch
    {
        [var only] => only,
        var others => Counted(new SequenceFamily.AnyOf(others), others.SelectMany(option => option.Counts)),
    };

    private SequenceFamily Merge(SequenceFamily first, SequenceFamily second, bool secondEnds)
    {
        if (first == _empty || second == _empty)
        {
            return first == _empty ? second : first;
        }

        var merge = new SequenceFamily.Merge(first, second, secondEnds);
        return Counted(
            merge,
            from a in first.Counts
            from b in second.Counts.TakeWhile(count => count.Key.Order <= _maxOrder - a.Key.Order)
            let movable = merge.Movable(b.Key)
            let ways = Interleavings(a.Key.AtStart, movable.AtStart) * Interleavings(a.Key.Later, movable.Later)
            select KeyValuePair.Create(a.Key + b.Key, a.Value * b.Value * ways));
    }

    private SequenceFamily Counted(SequenceFamily family, IEnumerable<KeyValuePair<SequenceShape, BigInteger>> counts)
    {
        foreach (var (shape, count) in counts.Where(count => count.Key.Order <= _maxOrder))
        {
            _effort.Spend(1 + (count.GetBitLength() / 1024));
            family.Counts[shape] = family.Counts.GetValueOrDefault(shape) + count;
        }

        if (family.Counts.Count == 0 && _none is not null)
        {
            return _none;
        }

        BottomUp.Add(family);
        return family;
    }
}
