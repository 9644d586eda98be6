using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Static gates over independent curves.</summary>
/// <remarks>
/// The result is linear in each leaf. If it rises with a racing leaf whatever the others do, then the worst choices within that leaf are
/// the worst for the whole, even for one who sees the other leaves; likewise if it always falls.
/// </remarks>
internal sealed class StaticCurve : ICurve
{
    /// <summary>A product of this many halves does not underflow.</summary>
    private const int MaxHalves = 1000;

    private readonly StaticRegion _region;
    private readonly ICurve[] _leaves;
    private readonly Trend[]? _trends;
    private readonly Chance[] _best;
    private readonly Chance[] _worst;
    private readonly Action _poll;

    /// <param name="tree">Static gates and basic events from the top event down.</param>
    /// <param name="curves">The curves of the basic events that stand for something else.</param>
    /// <param name="budget">The limits.</param>
    public StaticCurve(FaultTree tree, Dictionary<int, ICurve> curves, Budget budget)
    {
        _poll = () => budget.Check(tree.TopEvent);
        _region = StaticRegion.Compile(tree, tree.Top, null, budget);
        _leaves = [.. _region.Leaves.Select(leaf => curves.GetValueOrDefault(leaf) ?? new EventCurve(tree[leaf].Distribution))];
        HasRace = curves.Count > 0 && _leaves.Any(leaf => leaf.HasRace);
        _best = new Chance[_leaves.Length];
        _worst = HasRace ? new Chance[_leaves.Length] : _best;
        if (HasRace)
        {
            var trends = TrendsIn(tree);
            _trends = [.. _region.Leaves.Select(leaf => trends[leaf])];
            IsExact = !_leaves.Where((leaf, place) => leaf.HasRace && _trends[place] is Trend.Both).Any();
        }
    }

    public bool HasRace { get; }

    /// <summary>False if a racing leaf can both help and harm, so that its choices depend on the other leaves.</summary>
    public bool IsExact { get; } = true;

    public Chance InTheEnd
    {
        get
        {
            var leaves = Array.ConvertAll(_leaves, leaf => leaf.InTheEnd);
            var chance = _region.Evaluate(leaves);
            return chance.Survival > 0 || leaves.Count(leaf => leaf is { Failure: > 0, Survival: > 0 }) <= MaxHalves
                ? chance
                : throw new RefusalException(
                    $"with over {MaxHalves} groups of dependent elements that may never fail, it is not decided whether the MTTF is finite");
        }
    }

    public CurveValue At(double time)
    {
        _poll();
        var accuracy = new Accuracy(2 * Accuracy.Rounding * _leaves.Length, 0);
        for (var place = 0; place < _leaves.Length; place++)
        {
            var (best, worst, own) = _leaves[place].At(time);
            (_best[place], _worst[place]) = _trends?[place] is Trend.Falling ? (worst, best) : (best, worst);
            accuracy += own;
        }

        var least = _region.Evaluate(_best);
        return new CurveValue(least, HasRace ? _region.Evaluate(_worst) : least, accuracy);
    }

    private static Trend[] TrendsIn(FaultTree tree)
    {
        var trends = new Trend[tree.Count];
        trends[tree.Top] = Trend.Rising;
        foreach (var gate in GraphOrder.Below(tree, [tree.Top]).Reverse())
        {
            var own = tree[gate].Kind switch
            {
                ElementKind.Xor or ElementKind.Iff => Trend.Both,
                ElementKind.Not or ElementKind.Nand or ElementKind.Nor => Trend.Falling,
                _ => Trend.Rising,
            };
            foreach (var input in tree[gate].Inputs)
            {
                trends[input] |= trends[gate].Through(own);
            }
        }

        return trends;
    }
}
