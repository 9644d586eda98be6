namespace GalileoTools.Library;

/// <summary>The language of a formula.</summary>
public enum FormulaSyntax
{
    /// <summary>Plain text.</summary>
    Text,

    /// <summary>LaTeX.</summary>
    Latex,

    /// <summary>A Python program that evaluates it.</summary>
    Python,
}

/// <summary>What a formula speaks of.</summary>
public enum FormulaForm
{
    /// <summary>For reading, the general form and, if all events are exponential, the explicit one. For Python, whichever computes best.</summary>
    Automatic,

    /// <summary>In terms of each event's distribution and density.</summary>
    General,

    /// <summary>As a function of time, with the mean time to failure.</summary>
    Explicit,

    /// <summary>The structure function in the temporal algebra.</summary>
    Structure,

    /// <summary>
    /// As <see cref="Automatic"/>, but as the alternating sum over the intersections of the top event's terms,
    /// which for a static tree are its minimal cut sets.
    /// </summary>
    InclusionExclusion,
}

/// <summary>How to write a formula.</summary>
public sealed record FormulaOptions
{
    /// <summary>Its language.</summary>
    public FormulaSyntax Syntax { get; init; }

    /// <summary>What it speaks of.</summary>
    public FormulaForm Form { get; init; }

    /// <summary>Whether a tree with dependencies is first reduced at the logic level, which keeps every event.</summary>
    public bool Reduce { get; init; } = true;

    /// <summary>Whether the explicit mean time to failure is written out however long it is. Otherwise a long one stays an integral.</summary>
    public bool Mttf { get; init; }

    /// <summary>The basic events whose importance measures are written too: empty for all that have formulas, and null for none.</summary>
    /// <remarks>It goes with the automatic, the general and the explicit form.</remarks>
    public ImmutableArray<string>? ImportanceOf { get; init; }
}
