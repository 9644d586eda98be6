namespace GalileoTools.Diagrams;

/// <summary>One function's reduced diagram, with nothing else in its array. Node 0 is the terminal, and each node comes after its children.</summary>
/// <param name="Nodes">The nodes, whose edges are as in <see cref="Bdd"/>.</param>
/// <param name="Root">The edge to the last node.</param>
internal readonly record struct FrozenBdd(DiagramNode[] Nodes, int Root)
{
    public static FrozenBdd False { get; } = new([DiagramNode.Terminal], Bdd.False);

    public int Count => (Root >> 1) + 1;

    public FrozenBdd Not => this with { Root = Bdd.Not(Root) };

    public static FrozenBdd Variable(int variable) => new([DiagramNode.Terminal, new DiagramNode(variable, Bdd.False, Bdd.True)], 2);

    /// <summary>An edge's function with a variable false and true, where it depends on no earlier variable.</summary>
    public (int Low, int High) Branches(int edge, int variable) => Nodes[edge >> 1].Branches(edge, variable);
}
