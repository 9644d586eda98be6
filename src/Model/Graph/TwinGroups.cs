namespace GalileoTools.Model;

/// <summary>Finds groups of blocks of nodes that can be permuted freely without changing the graph.</summary>
/// <remarks>The blocks need not be independent: they may all use one spare, or hang on one trigger.</remarks>
internal sealed class TwinGroups
{
    private const long MaxWork = 2_000_000;

    private readonly ulong[] _colours;
    private readonly TwinSwap _swap;

    private TwinGroups(LabelledGraph graph, int[] kinds)
    {
        _colours = Array.ConvertAll(kinds, kind => LabelledGraph.Mix((ulong)kind));
        graph.Refine(_colours);
        _swap = new TwinSwap(graph, kinds, _colours);
    }

    /// <summary>The groups, each after those that lie within its blocks or cut across them.</summary>
    /// <remarks>The nodes at one place in a group's blocks correspond.</remarks>
    /// <param name="graph">The graph.</param>
    /// <param name="kinds">Nodes may be exchanged only if these are equal.</param>
    public static List<int[][]> Find(LabelledGraph graph, int[] kinds)
    {
        var search = new TwinGroups(graph, kinds);
        var all = Enumerable.Range(0, graph.Count).ToArray();
        var nested = search.Within(all);
        return [.. search.Across(all, nested), .. nested];
    }

    /// <summary>Groups that cut across the others, as the columns of a grid cut across its rows.</summary>
    private List<int[][]> Across(int[] all, List<int[][]> nested)
    {
        List<int[][]> groups = [];
        var anywhere = all.ToHashSet();
        var moved = nested.SelectMany(group => group).SelectMany(block => block).ToHashSet();
        foreach (var alike in Classes(nested.Count > 0 ? all.Except(moved) : []))
        {
            if (!moved.Contains(alike[0]) && WidestGroup(alike[0], alike.Skip(1), anywhere) is { } blocks)
            {
                groups.Add(blocks);
                moved.UnionWith(blocks.SelectMany(block => block));
            }
        }

        return groups;
    }

    /// <summary>The nodes by colour, users before their inputs.</summary>
    private IEnumerable<int[]> Classes(IEnumerable<int> nodes) =>
        nodes.OrderDescending().GroupBy(node => _colours[node]).Select(alike => alike.ToArray());

    /// <summary>A block is at most half of the region, so the recursion is shallow.</summary>
    private List<int[][]> Within(int[] region)
    {
        List<int[][]> groups = [];
        var free = region.ToHashSet();
        foreach (var alike in Classes(region))
        {
            for (var index = 0; index < alike.Length - 1 && _swap.Work < MaxWork; index++)
            {
                if (!free.Contains(alike[index]) || WidestGroup(alike[index], alike.Skip(index + 1), free) is not { } blocks)
                {
                    continue;
                }

                // The other blocks get copies of the first one's inner groups, so that all are put in order alike.
                var places = blocks[0].Index().ToDictionary(node => node.Item, node => node.Index);
                var inner = Within(blocks[0]);
                foreach (var block in blocks)
                {
                    groups.AddRange(inner.Select(group => Array.ConvertAll(group, part => Array.ConvertAll(part, node => block[places[node]]))));
                    free.ExceptWith(block);
                }

                groups.Add(blocks);
            }
        }

        return groups;
    }

    private int[][]? WidestGroup(int node, IEnumerable<int> candidates, HashSet<int> free)
    {
        List<int[]> blocks = [];
        HashSet<int> taken = [];
        foreach (var other in candidates.TakeWhile(_ => _swap.Work < MaxWork))
        {
            if (!free.Contains(other) || taken.Contains(other) || _swap.Find(node, other) is not { } pairs)
            {
                continue;
            }

            Array.Sort(pairs);
            var (own, twin) = (Array.ConvertAll(pairs, pair => pair.First), Array.ConvertAll(pairs, pair => pair.Second));
            if (!free.IsSupersetOf(own) || !free.IsSupersetOf(twin))
            {
                continue;
            }

            if (blocks.Count == 0 || own.Length > blocks[0].Length)
            {
                blocks = [own];
                taken = [];
            }

            if (own.AsSpan().SequenceEqual(blocks[0]) && !taken.Overlaps(twin))
            {
                blocks.Add(twin);
                taken.UnionWith(twin);
            }
        }

        return blocks.Count > 0 ? [.. blocks] : null;
    }
}
