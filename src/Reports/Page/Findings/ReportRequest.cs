using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>What a report is to be about.</summary>
/// <param name="Tree">The tree as it was read.</param>
/// <param name="Source">What reproduces the report.</param>
/// <param name="NewBudget">Starts the clock for one part.</param>
internal sealed record ReportRequest(FaultTree Tree, ReportSource Source, Func<Budget> NewBudget)
{
    public const int UsualRows = 20;

    /// <summary>The mission time; null lets the report choose one.</summary>
    public double? Time { get; init; }

    public ReduceOptions Reduce { get; init; } = new();

    /// <summary>How many cut sets, and how many events by importance, are listed.</summary>
    public int Rows { get; init; } = UsualRows;

    /// <summary>The reader's warnings.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; init; } = [];
}

/// <summary>Where a report came from.</summary>
/// <param name="FileName">The input's name, without its folder.</param>
/// <param name="Sha256">The hash of the input's bytes, in hexadecimal.</param>
/// <param name="Version">The program's version.</param>
/// <param name="CommandLine">The command, with every option that bears on the page.</param>
internal sealed record ReportSource(string FileName, string Sha256, string Version, string CommandLine);
