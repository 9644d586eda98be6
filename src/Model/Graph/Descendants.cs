namespace GalileoTools.Model;

internal static class Descendants
{
    /// <summary>Marks the roots and all that they reach through inputs.</summary>
    public static bool[] Of(FaultTree tree, IEnumerable<int> roots) => Reachable.From(tree, roots, element => tree[element].Inputs);

    /// <summary>Marks all that lies below an element of these kinds.</summary>
    public static bool[] OfKinds(FaultTree tree, Func<ElementKind, bool> isAbove) =>
        Of(tree, tree.Elements.Where(element => isAbove(element.Kind)).SelectMany(element => element.Inputs));
}
