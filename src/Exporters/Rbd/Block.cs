namespace GalileoTools.Exporters;

/// <summary>One block of a reliability block diagram.</summary>
/// <param name="Kind">When it works.</param>
/// <param name="Name">The element that it stands for; empty for a piece of a negating gate.</param>
/// <param name="Parts">Indices of earlier blocks.</param>
internal sealed record Block(BlockKind Kind, string Name, ImmutableArray<int> Parts)
{
    /// <summary>How many parts of a k-out-of-n block must work.</summary>
    public int Required { get; init; }

    /// <summary>The basic event of a component.</summary>
    public Element? Event { get; init; }

    /// <summary>The independent subtree behind a dynamic block.</summary>
    public FaultTree? Module { get; init; }

    /// <summary>The keywords that make a block dynamic, such as "pand, fdep".</summary>
    public string? Label { get; init; }

    /// <summary>Whether the block is listed as a part more than once. Each listing is the same block, not a copy.</summary>
    public bool IsRepeated { get; init; }
}
