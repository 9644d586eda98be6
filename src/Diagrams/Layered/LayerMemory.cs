namespace GalileoTools.Diagrams;

/// <summary>Two edges whose conjunction is wanted, and the place that waits for it.</summary>
internal readonly record struct ConjunctionRequest(int F, int G, int Place);

/// <summary>The memory that conjunctions share while they take turns on one thread.</summary>
internal sealed class LayerMemory
{
    public BufferPool<DiagramNode> Nodes { get; } = new();

    public BufferPool<ConjunctionRequest> Requests { get; } = new();

    public PairTable Table { get; } = new();
}
