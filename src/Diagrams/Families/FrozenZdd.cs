namespace GalileoTools.Diagrams;

/// <summary>One family of sets, with nothing else in its array. Each node comes after its children; edges are as in <see cref="Zdd"/>.</summary>
internal readonly record struct FrozenZdd(DiagramNode[] Nodes, int Root);
