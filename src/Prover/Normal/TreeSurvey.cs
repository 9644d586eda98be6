namespace GalileoTools.Prover;

/// <summary>Passes over all elements of a tree.</summary>
internal static class TreeSurvey
{
    public static bool IsDynamic(this ElementKind kind) => kind is not ElementKind.BasicEvent && !kind.IsStaticGate();

    public static bool HasNegation(this FaultTree tree) => tree.Elements.Any(element => element.Kind.IsNegating());

    public static List<int> IndicesOf(this FaultTree tree, Func<Element, bool> matches) =>
        [.. Enumerable.Range(0, tree.Count).Where(index => matches(tree[index]))];

    /// <summary>Marks what a restriction may hold back.</summary>
    public static bool[] BelowRestrictions(this FaultTree tree) => Descendants.OfKinds(tree, ElementKinds.IsRestriction);

    /// <summary>Marks the dynamic gates, dependencies and restrictions, and all that they see.</summary>
    public static bool[] SeenDynamically(this FaultTree tree) => Descendants.Of(tree, tree.IndicesOf(element => element.Kind.IsDynamic()));

    public static FaultTree WithEach(this FaultTree tree, Func<Element, Element> change) => tree.With([.. tree.Elements.Select(change)], tree.Top);

    public static FaultTree WithEach(this FaultTree tree, Func<Element, int, Element> change) =>
        tree.With([.. tree.Elements.Select(change)], tree.Top);
}
