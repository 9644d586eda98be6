namespace GalileoTools.Model;

internal static class PostOrder
{
    /// <summary>The starts and all that they lead to, depth first, each after its successors except along an edge that closes a cycle.</summary>
    public static List<T> From<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        List<T> order = [];
        HashSet<T> seen = [];
        var pending = new Stack<(T Node, bool IsDone)>(starts.Reverse().Select(start => (start, false)));
        while (pending.TryPop(out var step))
        {
            if (step.IsDone)
            {
                order.Add(step.Node);
            }
            else if (seen.Add(step.Node))
            {
                pending.Push((step.Node, true));
                pending.PushAll(next(step.Node).Reverse().Select(successor => (successor, false)));
            }
        }

        return order;
    }
}
