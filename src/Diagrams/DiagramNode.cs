using System.Runtime.CompilerServices;

namespace GalileoTools.Diagrams;

/// <summary>A decision on one variable. An edge is twice the index of its node, plus one if it is complemented.</summary>
internal readonly record struct DiagramNode(int Variable, int Low, int High)
{
    public static DiagramNode Terminal => new(NodeTable.NoVariable, 0, 0);

    /// <summary>The function of an edge to this node with a variable false and true, where it depends on no earlier variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Low, int High) Branches(int edge, int variable) => Variable == variable ? (Low ^ (edge & 1), High ^ (edge & 1)) : (edge, edge);
}
