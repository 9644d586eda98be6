namespace GalileoTools.Model;

internal static class Reachable
{
    /// <summary>Marks the starts and all elements that they lead to, along any edges, which may form cycles.</summary>
    public static bool[] From(FaultTree tree, IEnumerable<int> starts, Func<int, IEnumerable<int>> next)
    {
        var isReached = new bool[tree.Count];
        var pending = new Stack<int>(starts);
        while (pending.TryPop(out var element))
        {
            if (!isReached[element])
            {
                isReached[element] = true;
                pending.PushAll(next(element));
            }
        }

        return isReached;
    }
}
