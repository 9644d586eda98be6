namespace GalileoTools.Parser;

/// <summary>Whose reading of a Galileo file applies where the tools disagree.</summary>
public enum Dialect
{
    /// <summary>The Storm model checker's.</summary>
    Storm,

    /// <summary>DFTCalc's.</summary>
    DftCalc,
}

/// <summary>How to read a tree.</summary>
public sealed record ReadOptions
{
    /// <summary>Whose reading applies where the tools disagree.</summary>
    public Dialect Dialect { get; init; }

    /// <summary>The element to take as the top event, in place of the file's own.</summary>
    public string? TopEvent { get; init; }

    /// <summary>Dependents fail in the same step as their trigger, as in the papers, and not after it, as in Storm.</summary>
    public bool SimultaneousDependencies { get; init; }
}
