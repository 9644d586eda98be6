using GalileoTools.Reports;

namespace GalileoTools.Library;

/// <summary>One page on a tree, which works offline.</summary>
public sealed class TreeReport
{
    internal TreeReport(Findings findings) => Findings = findings;

    /// <summary>A sentence for each part that is missing.</summary>
    public ImmutableArray<string> Obstacles => Findings.Obstacles;

    /// <summary>The proof of the reduction; null if that part is missing.</summary>
    public Comparison? Proof => Findings.Verdict.Value is { } verdict ? new Comparison(verdict) : null;

    internal Findings Findings { get; }

    /// <summary>Writes the HTML page.</summary>
    public void WriteTo(TextWriter writer) => ReportPage.Write(writer, Findings);
}
