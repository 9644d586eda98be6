namespace GalileoTools.Analysis.Static;

/// <summary>Static gates over independent leaves, compiled once and evaluated many times.</summary>
internal sealed class StaticRegion(ImmutableArray<int> leaves, ModularDiagram diagram)
{
    /// <summary>The elements at which the region ends, in the order in which <see cref="Evaluate"/> takes them.</summary>
    public ImmutableArray<int> Leaves => leaves;

    public ModularDiagram Diagram => diagram;

    /// <summary>Compiles the gates from the root down to the basic events, the dynamic gates, and those that count as leaves.</summary>
    public static StaticRegion Compile(FaultTree tree, int root, Func<int, bool>? isLeaf, Budget budget)
    {
        var (circuit, found) = TreeCircuit.Of(tree, root, isLeaf);
        return new StaticRegion(found, new ModularDiagram(circuit, found.Length, new DiagramBudget(budget, tree[root].Name)));
    }

    /// <summary>The root's chance, exact in relative terms in both of its parts.</summary>
    public Chance Evaluate(ReadOnlySpan<Chance> chances) => diagram.Evaluate(chances)[^1];
}
