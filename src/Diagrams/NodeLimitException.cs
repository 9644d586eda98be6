namespace GalileoTools.Diagrams;

/// <summary>A diagram needs more nodes than it may have.</summary>
internal sealed class NodeLimitException(int limit) : Exception($"a decision diagram has more than {limit} nodes");
