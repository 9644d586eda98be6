namespace GalileoTools.Diagrams;

/// <summary>A decision on one variable. An edge is twice the index of its node, plus one if it is complemented.</summary>
internal readonly record struct Node(int Variable, int Low, int High)
{
    public static Node Terminal => new(NodeTable.NoVariable, 0, 0);
}
