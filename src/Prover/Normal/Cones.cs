namespace GalileoTools.Prover;

internal static class Cones
{
    /// <summary>Marks what a restriction may hold back.</summary>
    public static bool[] Restricted(FaultTree tree) => Descendants.OfKinds(tree, ElementKinds.IsRestriction);

    /// <summary>Marks the dynamic gates, dependencies and restrictions, and all that they see.</summary>
    public static bool[] Dynamic(FaultTree tree) => Descendants.Of(tree, Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind.IsDynamic()));

    public static bool IsDynamic(this ElementKind kind) => kind is not ElementKind.BasicEvent && !kind.IsStaticGate();
}
