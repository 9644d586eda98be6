namespace GalileoTools.Exporters;

internal enum FormulaSyntax
{
    Text,
    Latex,
    Python,
}

internal enum FormulaForm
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

internal sealed record FormulaOptions
{
    public FormulaSyntax Syntax { get; init; }

    public FormulaForm Form { get; init; }

    /// <summary>Leaves the gates as they are. Otherwise a tree with dependencies is first reduced at the logic level, which keeps every event.</summary>
    public bool KeepsGates { get; init; }
}
