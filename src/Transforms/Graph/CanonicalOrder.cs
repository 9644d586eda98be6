namespace GalileoTools.Transforms;

internal static class CanonicalOrder
{
    /// <summary>All elements, each after its inputs, in an order that owes nothing to the order of the file's lines.</summary>
    public static ImmutableArray<int> Of(FaultTree tree)
    {
        var roots = Enumerable.Range(0, tree.Count).Where(index => tree.Users[index].Count == 0);
        return GraphOrder.Below(tree, roots.OrderBy(index => tree[index].Name, StringComparer.Ordinal).Prepend(tree.Top));
    }
}
