using System.Runtime.CompilerServices;

namespace GalileoTools.Diagrams;

/// <summary>Conjoins two diagrams breadth first: down the variables to find the pairs of nodes that meet, then up to reduce them.</summary>
/// <remarks>
/// A depth-first conjunction spends its time waiting for two tables as large as all the diagrams together. Here the only table
/// holds one layer and mostly stays in the processor's cache, which makes each step on a large diagram many times faster.
/// The price is that the result shares nothing with its operands. The work can pause between layers.
/// </remarks>
internal sealed class LayeredConjunction(int variables, LayerMemory memory)
{
    private const int RootPlace = 1;

    private readonly (ConjunctionRequest[]? Requests, int Count)[] _waiting = new (ConjunctionRequest[]?, int)[variables];
    private readonly List<(int Variable, int Start, int End)> _layers = [];

    // Two places for each pair, which name the pairs that its branches lead to. Pairs 0 and 1 are the constants.
    // Reducing a pair leaves its edge in the first of its places.
    private int[] _branches = [Bdd.False, 0, Bdd.True, 0];
    private DiagramNode[] _left = [];
    private DiagramNode[] _right = [];
    private int _variable;
    private int _lastVariable;

    /// <summary>The pairs of nodes that the conjunction under way has met.</summary>
    public int Pairs { get; private set; }

    /// <summary>The pairs met in all conjunctions: a measure of work that is the same on every machine.</summary>
    public long Steps { get; private set; }

    public void Begin(FrozenBdd f, FrozenBdd g)
    {
        _left = f.Nodes;
        _right = g.Nodes;
        Pairs = 2;
        _lastVariable = -1;
        _layers.Clear();
        Ask(f.Root, g.Root, RootPlace);
        _variable = _lastVariable < 0 ? 0 : _lastVariable;
    }

    /// <summary>Takes about that many steps. Returns the result, whose nodes are rented from the memory, or null if there is more to do.</summary>
    public FrozenBdd? Continue(int steps)
    {
        for (var pause = Steps + steps; _variable <= _lastVariable; _variable++)
        {
            if (Steps >= pause)
            {
                return null;
            }

            if (_waiting[_variable] is ({ } requests, var count))
            {
                Expand(requests.AsSpan(0, count));
                memory.Requests.Return(requests);
                _waiting[_variable] = default;
            }
        }

        return Reduce();
    }

    private void Expand(ReadOnlySpan<ConjunctionRequest> requests)
    {
        var variable = _variable;
        var pairs = Pairs;
        if (_branches.Length < 2L * (pairs + requests.Length))
        {
            // Memory costs nothing until it is touched, so grow in few, long strides.
            var larger = GC.AllocateUninitializedArray<int>((int)Math.Min(8L * (pairs + requests.Length), Array.MaxLength));
            _branches.AsSpan(0, 2 * pairs).CopyTo(larger);
            _branches = larger;
        }

        var table = memory.Table.Blank(requests.Length);
        foreach (var (f, g, place) in requests)
        {
            ref var slot = ref PairTable.Find(table, f, g);
            if (slot.Value == 0)
            {
                slot = new PairTable.Slot(f, g, pairs++);
                var (lowF, highF) = _left[f >> 1].Branches(f, variable);
                var (lowG, highG) = _right[g >> 1].Branches(g, variable);
                Ask(lowF, lowG, 2 * slot.Value);
                Ask(highF, highG, (2 * slot.Value) + 1);
            }

            _branches[place] = slot.Value;
        }

        _layers.Add((variable, Pairs, pairs));
        Steps += pairs - Pairs;
        Pairs = pairs;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Ask(int f, int g, int place)
    {
        if (f == Bdd.False || g == Bdd.False || (f | g) == Bdd.True)
        {
            _branches[place] = Math.Min(f, g);
            return;
        }

        var variable = Math.Min(_left[f >> 1].Variable, _right[g >> 1].Variable);
        ref var queue = ref _waiting[variable];
        if (queue.Requests is null || queue.Count == queue.Requests.Length)
        {
            queue.Requests = Larger(queue.Requests);
            _lastVariable = Math.Max(_lastVariable, variable);
        }

        queue.Requests[queue.Count++] = new ConjunctionRequest(f, g, place);
    }

    private ConjunctionRequest[] Larger(ConjunctionRequest[]? full)
    {
        var larger = memory.Requests.Rent(4 * (full?.Length ?? 4));
        if (full is not null)
        {
            full.CopyTo(larger, 0);
            memory.Requests.Return(full);
        }

        return larger;
    }

    private FrozenBdd Reduce()
    {
        var nodes = memory.Nodes.Rent(Pairs);
        var count = 1;
        var branches = _branches;
        nodes[0] = DiagramNode.Terminal;
        for (var layer = _layers.Count - 1; layer >= 0; layer--)
        {
            var (variable, start, end) = _layers[layer];
            var table = memory.Table.Blank(end - start);
            for (var pair = start; pair < end; pair++)
            {
                var low = branches[2 * branches[2 * pair]];
                var high = branches[2 * branches[(2 * pair) + 1]];
                if (low != high)
                {
                    var complement = low & 1;
                    ref var slot = ref PairTable.Find(table, low ^ complement, high ^ complement);
                    if (slot.Value == 0)
                    {
                        nodes[count] = new DiagramNode(variable, low ^ complement, high ^ complement);
                        slot = new PairTable.Slot(low ^ complement, high ^ complement, 2 * count++);
                    }

                    low = slot.Value | complement;
                }

                branches[2 * pair] = low;
            }
        }

        return new FrozenBdd(nodes, branches[2 * branches[RootPlace]]);
    }
}
