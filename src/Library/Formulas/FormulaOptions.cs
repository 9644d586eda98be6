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
}
