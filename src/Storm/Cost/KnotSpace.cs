namespace GalileoTools.Storm;

/// <summary>Estimates the space of a module that does not fall apart, by building Storm's states with each nested module as one event.</summary>
/// <remarks>Such a state stands for all combinations of the states of the nested modules that still work in it.</remarks>
internal sealed class KnotSpace
{
    /// <summary>An exploration that is cut short is taken to have found this share of the states.</summary>
    private const double ShareFound = 0.25;

    private readonly StateLayout _layout;
    private readonly StateSpace _space;
    private readonly Dictionary<int, Space> _leaves;

    // For each block of twins, the leaves in each twin.
    private readonly List<(SortedBlocks Blocks, int[][] Leaves)> _twins;

    // The number of states that each leaf adds to the current one, less its share of what folding saves.
    private readonly double[] _factors;

    private KnotSpace(FaultTree knot, Dictionary<string, Space> leaves, Effort effort)
    {
        var tree = new LoadedTree(knot);
        _layout = new Folding(tree, effort).Layout;
        _space = new StateSpace(tree, _layout, StormSwitches.Default, effort);
        _leaves = tree.Events.Where(each => leaves.ContainsKey(tree[each].Name)).ToDictionary(each => each, each => leaves[tree[each].Name]);
        _factors = new double[tree.Count];
        _twins = [.. _layout.Blocks.OrderBy(blocks => blocks.Length)
            .Select(blocks => (blocks, Array.ConvertAll(blocks.Starts, start => LeavesIn(start, blocks.Length))))];
        _twins.RemoveAll(twins => twins.Leaves[0].Length == 0);
    }

    /// <summary>Null if the effort is spent before the first state. The leaves are the nested modules, by the names of their events.</summary>
    public static Space? Of(FaultTree knot, Dictionary<string, Space> leaves, Effort effort) =>
        Effort.Within(() => new KnotSpace(knot, leaves, effort))?.Explore(effort);

    private int[] LeavesIn(int start, int length) =>
        [.. _leaves.Keys.Where(leaf => _layout.Starts[leaf] >= start && _layout.Starts[leaf] < start + length)];

    private Space Explore(Effort effort)
    {
        var sum = default(Space);
        var isWhole = Effort.Suffices(() =>
        {
            while (_space.MoveNext())
            {
                sum = sum.Plus(OfState());
                effort.Spend(_leaves.Count);
            }
        });
        var whole = isWhole ? sum : sum.Times(new Space(_space.Count / ShareFound / _space.Explored, 0));
        return sum.States == 0 ? Space.Still : whole;
    }

    private Space OfState()
    {
        var moves = (double)_space.Moves.Count;
        var hasChoices = _space.IsInstant && _space.Moves.Count > 1;
        foreach (var (leaf, space) in _leaves)
        {
            var isWorking = _space.State.IsWorking(leaf);
            _factors[leaf] = isWorking ? space.States : 1;
            moves += isWorking && !_space.IsInstant ? Math.Max(0, space.MovesPerState - 1) : 0;
            hasChoices |= space.HasChoices;
        }

        _twins.ForEach(twins => Fold(twins.Blocks, twins.Leaves));
        var states = Together(_leaves.Keys).States;
        return new Space(states, states * moves, hasChoices);
    }

    /// <summary>Twins that are alike in this state differ only within their leaves, and Storm sorts them by that.</summary>
    private void Fold(SortedBlocks blocks, int[][] leaves)
    {
        for (int first = 0, end = 1; first < leaves.Length; first = end++)
        {
            while (end < leaves.Length && AreAlike(blocks.Starts[first], blocks.Starts[end], blocks.Length))
            {
                end++;
            }

            var each = Together(leaves[first]);
            var saving = Math.Pow(each.Folded(end - first).States, 1.0 / (end - first)) / each.States;
            foreach (var twin in leaves[first..end].Where(twin => twin.Length > 0))
            {
                _factors[twin[0]] *= saving;
            }
        }
    }

    private Space Together(IEnumerable<int> leaves) => leaves.Aggregate(Space.Still, (product, leaf) => product.Times(new Space(_factors[leaf], 0)));

    private bool AreAlike(int one, int other, int length) =>
        Enumerable.Range(0, length).All(bit => Bits.IsSet(_space.State.Words, one + bit) == Bits.IsSet(_space.State.Words, other + bit));
}
