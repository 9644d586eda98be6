namespace GalileoTools.Diagrams;

/// <summary>A diagram needs more nodes than it may have. It is still intact, and usable under a higher limit.</summary>
internal sealed class NodeLimitException(int limit) : Exception($"a decision diagram has more than {limit} nodes");
