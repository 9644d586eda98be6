using System.Globalization;
using System.Text.Json;

namespace GalileoTools.Cli.Tests;

/// <summary>Every row of tests/cases/EXPECTED.tsv, as the README beside it describes.</summary>
public class CasesTests
{
    private static readonly Dictionary<string, Row> Rows = File.ReadLines(Places.InRoot("tests/cases/EXPECTED.tsv")).Skip(1).Select(line => line.Split('\t'))
        .ToDictionary(cells => cells[0], cells => new Row(cells[1].Split(' ', StringSplitOptions.RemoveEmptyEntries), cells[2], cells[3], cells[4], cells[5], cells[6]));

    public static TheoryData<string> All { get; } = [.. Rows.Keys];

    public static TheoryData<string> Reducible { get; } = [.. Rows.Where(row => !row.Value.Note.Contains("for analyze only", StringComparison.Ordinal)).Select(row => row.Key)];

    [Theory]
    [MemberData(nameof(All))]
    public void AnalyzeGivesTheExpectedOutcome(string file)
    {
        var (row, path) = (Rows[file], Places.InRoot($"tests/cases/{file}"));

        var outcome = Galileo.Run(["analyze", path, "--time", "1", "--json", .. row.Flags]);

        if (HasValue(row, outcome, path))
        {
            AssertValue(row, outcome);
        }
    }

    [Theory]
    [MemberData(nameof(Reducible))]
    public void ReduceWritesATreeForStormWithTheSameValue(string file)
    {
        var (row, path) = (Rows[file], Places.InRoot($"tests/cases/{file}"));

        var outcome = Galileo.Run(["reduce", path, .. row.Flags]);

        if (HasValue(row, outcome, path))
        {
            Galileo.Pipe(outcome.Output, "check", "-", "--for", "storm").Succeeded();
            AssertValue(row, Galileo.Pipe(outcome.Output, "analyze", "-", "--time", "1", "--json", "--no-reduce"));
        }
    }

    private static bool HasValue(Row row, Outcome outcome, string path)
    {
        var isError = row.Outcome == "error" || (row.Outcome == "either" && outcome.ExitCode != 0);
        Assert.True(outcome.ExitCode == (isError ? 2 : 0), outcome.Error);
        if (isError || row.Outcome == "warning")
        {
            // Neither the file's name nor the quoted line counts as a mention.
            var messages = outcome.Error.Replace(path, "", StringComparison.Ordinal).Split('\n').Where(line => line.Contains(isError ? ": error" : ": warning", StringComparison.Ordinal));
            Assert.Contains(messages, message => message.Contains(row.Mentions, StringComparison.Ordinal));
        }

        return !isError;
    }

    private static void AssertValue(Row row, Outcome outcome)
    {
        var value = JsonDocument.Parse(outcome.Succeeded()).RootElement.GetProperty("unreliability")[0];
        Assert.Equal(double.Parse(row.Min, CultureInfo.InvariantCulture), value.GetProperty("min").GetDouble(), 1e-7);
        Assert.Equal(double.Parse(row.Max, CultureInfo.InvariantCulture), value.GetProperty("max").GetDouble(), 1e-7);
    }

    private sealed record Row(string[] Flags, string Outcome, string Min, string Max, string Mentions, string Note);
}
