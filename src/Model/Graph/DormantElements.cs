namespace GalileoTools.Model;

internal static class DormantElements
{
    /// <summary>Marks the elements that are dormant at time 0. No other element ever is, so its <c>dorm</c> has no effect.</summary>
    public static bool[] In(FaultTree tree)
    {
        var modules = tree.SpareModules;
        var sparesIn = Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind is ElementKind.Spare).ToLookup(modules.RootOf);
        var isActive = new bool[tree.Count];
        var pending = new Stack<int>(sparesIn[-1]);
        while (pending.TryPop(out var spare))
        {
            var primary = tree[spare].Inputs[0];
            foreach (var nested in isActive[primary] ? [] : sparesIn[primary])
            {
                pending.Push(nested);
            }

            isActive[primary] = true;
        }

        return [.. Enumerable.Range(0, tree.Count).Select(index => modules.RootOf(index) is var root and >= 0 && !isActive[root])];
    }
}
