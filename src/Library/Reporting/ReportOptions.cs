using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>What a report is to be about.</summary>
public sealed record ReportOptions
{
    /// <summary>The time limit of a result that a picture or a report can do without.</summary>
    internal static TimeSpan UsualTimeout => TimeSpan.FromSeconds(10);

    /// <summary>The mission time, which must be positive; null lets the report choose one.</summary>
    public double? Time { get; init; }

    /// <summary>How to reduce the tree.</summary>
    public ReduceOptions Reduce { get; init; } = new();

    /// <summary>How many cuts, and how many events by importance, are listed.</summary>
    public int Rows { get; init; } = 20;

    /// <summary>The time that each part of the report has to itself, within the budget of the whole.</summary>
    public TimeSpan PartTimeout { get; init; } = UsualTimeout;

    /// <summary>The page's heading, such as the name of the file; null for the name of the top event.</summary>
    public string? Title { get; init; }

    /// <summary>The file that the tree came from, whose warnings and hash the page then shows.</summary>
    public TreeSource? Source { get; init; }

    /// <summary>The command that makes the report again, which the page then shows.</summary>
    public string? CommandLine { get; init; }
}
