namespace GalileoTools.Model;

internal static class PostOrder
{
    /// <summary>The starts and all that they lead to, depth first, each after its successors except along an edge that closes a cycle.</summary>
    public static List<T> From<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        List<T> order = [];
        HashSet<T> seen = [];
        List<(T Node, bool IsDone)> pending = [];
        Push(starts);
        while (pending is [.., var (node, isDone)])
        {
            pending.RemoveAt(pending.Count - 1);
            if (isDone)
            {
                order.Add(node);
            }
            else if (seen.Add(node))
            {
                pending.Add((node, true));
                Push(next(node));
            }
        }

        return order;

        // The first of them ends on top.
        void Push(IEnumerable<T> nodes)
        {
            var first = pending.Count;
            foreach (var node in nodes)
            {
                pending.Add((node, false));
            }

            pending.Reverse(first, pending.Count - first);
        }
    }
}
