namespace GalileoTools.Exporters;

/// <summary>When a block works.</summary>
internal enum BlockKind
{
    /// <summary>While its basic event has not happened.</summary>
    Component,

    /// <summary>While all of its parts work.</summary>
    Series,

    /// <summary>While one of its parts works.</summary>
    Parallel,

    /// <summary>While <see cref="Block.Required"/> of its parts work. A part listed twice counts twice.</summary>
    KOutOfN,

    /// <summary>While its only part does not work.</summary>
    Complement,

    /// <summary>Until its parts, taken into use from first to last and dormant before that, have all failed.</summary>
    Standby,

    /// <summary>Until the top event of <see cref="Block.Module"/> happens.</summary>
    Dynamic,
}

internal static class BlockKinds
{
    public static string Word(this BlockKind kind) => kind switch
    {
        BlockKind.Component => "component",
        BlockKind.Series => "series",
        BlockKind.Parallel => "parallel",
        BlockKind.KOutOfN => "k-out-of-n",
        BlockKind.Complement => "complement",
        BlockKind.Standby => "standby",
        _ => "dynamic",
    };
}

/// <summary>One block of a reliability block diagram.</summary>
/// <param name="Kind">When it works.</param>
/// <param name="Name">The element that it stands for; empty for a piece of a negating gate.</param>
/// <param name="Parts">Indices of earlier blocks.</param>
internal sealed record Block(BlockKind Kind, string Name, ImmutableArray<int> Parts)
{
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
