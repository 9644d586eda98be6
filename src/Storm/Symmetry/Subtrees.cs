namespace GalileoTools.Storm;

/// <summary>What Storm takes for the subtree of a gate: all that is connected to its inputs, unless that includes one of its parents.</summary>
internal sealed class Subtrees(LoadedTree tree, Effort effort)
{
    private readonly Dictionary<(int Root, bool StopsAtSpares), int[]> _known = [];

    /// <summary>The elements in ascending order; none if the gate is not independent. Its own dependencies and restrictions are left out.</summary>
    public int[] Of(int root, bool stopsAtSpares) =>
        _known.TryGetValue((root, stopsAtSpares), out var elements) ? elements : _known[(root, stopsAtSpares)] = Walk(root, stopsAtSpares);

    private int[] Walk(int root, bool stopsAtSpares)
    {
        var parents = tree.Parents[root].ToHashSet();
        HashSet<int> found = [root];
        var pending = new Queue<int>([root]);
        while (pending.TryDequeue(out var element))
        {
            var inputs = stopsAtSpares && tree[element].Kind is ElementKind.Spare ? [] : tree[element].Inputs;
            var users = element == root ? ArraySegment<int>.Empty : tree.Tree.Users[element];
            foreach (var neighbour in users.Concat(inputs))
            {
                effort.Spend(1);
                if (parents.Contains(neighbour))
                {
                    return [];
                }

                if (found.Add(neighbour))
                {
                    pending.Enqueue(neighbour);
                }
            }
        }

        return [.. found.Order()];
    }
}
