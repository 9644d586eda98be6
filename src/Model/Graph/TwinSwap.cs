namespace GalileoTools.Model;

/// <summary>Looks for an automorphism that exchanges two disjoint blocks of nodes and fixes all others.</summary>
/// <remarks>The search is greedy, but what it returns has been checked edge by edge.</remarks>
/// <param name="graph">The graph.</param>
/// <param name="kinds">Nodes may be exchanged only if these are equal.</param>
/// <param name="colours">The refined colours, which guide the search.</param>
internal sealed class TwinSwap(LabelledGraph graph, int[] kinds, ulong[] colours)
{
    private readonly Dictionary<int, int> _image = [];
    private readonly List<(int First, int Second)> _pairs = [];

    /// <summary>The number of edges looked at so far.</summary>
    public long Work { get; private set; }

    /// <summary>The exchanged pairs, beginning with the given one, or null if none was found.</summary>
    public (int First, int Second)[]? Find(int first, int second)
    {
        _image.Clear();
        _pairs.Clear();
        Pair(first, second);

        // A free choice waits until everything that is forced has been paired, since that may decide it.
        var undecided = new Stack<int>();
        for (var next = 0; next < _pairs.Count || undecided.Count > 0;)
        {
            var mayChoose = next == _pairs.Count;
            var pair = mayChoose ? undecided.Pop() : next++;
            if (!PairNeighbours(_pairs[pair], mayChoose))
            {
                undecided.Push(pair);
            }
        }

        return _pairs.TrueForAll(IsKept) ? [.. _pairs] : null;
    }

    private void Pair(int first, int second)
    {
        (_image[first], _image[second]) = (second, first);
        _pairs.Add((first, second));
    }

    /// <summary>Returns false if neighbours are left among which there is a choice.</summary>
    private bool PairNeighbours((int First, int Second) pair, bool mayChoose)
    {
        var (left, right) = (Unpaired(pair.First), Unpaired(pair.Second));
        var (own, others) = (Sorted(left.Except(right)), Sorted(right.Except(left)));
        var isComplete = true;
        for (var index = 0; index < own.Count && own.Count == others.Count; index++)
        {
            var (first, second) = (own[index].Other, others[index].Other);
            if (first == second || _image.ContainsKey(first) || _image.ContainsKey(second))
            {
                continue;
            }

            var isForced = !IsAlike(own, index, index - 1) && !IsAlike(own, index, index + 1);
            if (isForced || mayChoose)
            {
                Pair(first, second);
            }

            mayChoose &= isForced;
            isComplete &= isForced;
        }

        return isComplete;
    }

    private bool IsAlike(List<LabelledGraph.Edge> edges, int index, int other) =>
        other >= 0 && other < edges.Count && edges[index].Label == edges[other].Label && colours[edges[index].Other] == colours[edges[other].Other];

    private List<LabelledGraph.Edge> Sorted(IEnumerable<LabelledGraph.Edge> edges)
    {
        var sorted = edges.ToList();
        sorted.Sort((a, b) => (a.Label, colours[a.Other], a.Other).CompareTo((b.Label, colours[b.Other], b.Other)));
        return sorted;
    }

    private List<LabelledGraph.Edge> Unpaired(int node)
    {
        Work += graph[node].Length + 1;
        List<LabelledGraph.Edge> edges = [.. graph[node]];
        edges.RemoveAll(edge => _image.ContainsKey(edge.Other));
        return edges;
    }

    private bool IsKept((int First, int Second) pair) =>
        kinds[pair.First] == kinds[pair.Second]
        && Sorted(graph[pair.First].ToArray().Select(edge => edge with { Other = _image.GetValueOrDefault(edge.Other, edge.Other) }))
            .SequenceEqual(Sorted(graph[pair.Second].ToArray()));
}
