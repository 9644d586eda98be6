using System.Collections.Concurrent;
using GalileoTools.Reports;

namespace GalileoTools.Library;

/// <summary>One page that lists the reports on many files with their chief figures. Threads may fill it side by side.</summary>
public sealed class ReportIndex
{
    private readonly ConcurrentDictionary<string, IndexEntry> _entries = [];

    /// <summary>Lists a file with its report, in place of any earlier entry for it. The index does not hold on to the report.</summary>
    /// <param name="file">The name to show.</param>
    /// <param name="page">The path of the report's page, relative to the index.</param>
    /// <param name="report">The report.</param>
    public void Add(string file, string page, TreeReport report) => _entries[file] = new IndexEntry(file, page, TreeSummary.Of(report.Findings));

    /// <summary>Lists a file with the reason why it has no report, in place of any earlier entry for it.</summary>
    public void AddMissing(string file, string reason) => _entries[file] = new IndexEntry(file, "", null, reason);

    /// <summary>Writes the HTML page, with the files in the order of their names.</summary>
    public void WriteTo(TextWriter writer) => IndexPage.Write(writer, [.. _entries.Values.OrderBy(entry => entry.File, StringComparer.Ordinal)]);
}
