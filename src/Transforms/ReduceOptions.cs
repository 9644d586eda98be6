namespace GalileoTools.Transforms;

/// <summary>How much a reduction may change. Each level includes those before it.</summary>
public enum ReduceLevel
{
    /// <summary>Gates and dependencies. Every surviving basic event keeps its name and attributes.</summary>
    Logic,

    /// <summary>Also merges exponential basic events.</summary>
    Merge,

    /// <summary>Also replaces independent modules by smaller ones.</summary>
    Full,
}

/// <summary>When an independent module gives way to a gadget with the same time to failure.</summary>
public enum CollapseMode
{
    /// <summary>Where the tree would otherwise keep many states.</summary>
    Auto,

    /// <summary>Wherever that removes states.</summary>
    Always,

    /// <summary>Nowhere.</summary>
    Never,
}

/// <summary>How to reduce a tree.</summary>
public sealed record ReduceOptions
{
    /// <summary>How much may change.</summary>
    public ReduceLevel Level { get; init; } = ReduceLevel.Full;

    /// <summary>When modules collapse, at <see cref="ReduceLevel.Full"/>.</summary>
    public CollapseMode Collapse { get; init; }

    /// <summary>The most stages of one collapsed module. The time to compute them grows with their cube.</summary>
    public int MaxStages { get; init; } = 600;

    /// <summary>The elements that, like the top event, keep their name and their time to failure.</summary>
    public ImmutableArray<string> Keep { get; init; } = [];

    /// <summary>The only rules to apply, by name. Empty for the usual ones.</summary>
    public ImmutableArray<string> Rules { get; init; } = [];

    /// <summary>The rules not to apply, by name.</summary>
    public ImmutableArray<string> Skip { get; init; } = [];

    /// <summary>Whether to list each rewrite, which takes time and memory.</summary>
    public bool RecordSteps { get; init; }
}
