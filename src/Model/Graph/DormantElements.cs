namespace GalileoTools.Model;

internal static class DormantElements
{
    /// <summary>Marks the elements that are dormant at time 0. No other element ever is, so its <c>dorm</c> has no effect.</summary>
    public static bool[] In(FaultTree tree)
    {
        var modules = tree.SpareModules;
        var all = Enumerable.Range(0, tree.Count);
        var primariesIn = all.Where(index => tree[index].Kind is ElementKind.Spare).ToLookup(modules.RootOf, spare => tree[spare].Inputs[0]);
        var isActive = Reachable.From(tree, primariesIn[-1], root => primariesIn[root]);
        return [.. all.Select(index => modules.RootOf(index) is var root and >= 0 && !isActive[root])];
    }
}
