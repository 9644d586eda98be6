using GalileoTools.Analysis.Reliability;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> for people: a table of the unreliability, and one of the mean time to failure.</summary>
internal static class ResultTable
{
    private const int MostDigits = 10;

    public static void Write(TextWriter output, string? heading, List<ResultRow> rows)
    {
        if (heading is not null)
        {
            output.WriteLine(VisibleText.Of(heading));
        }

        string[] names = [.. rows[0].Parameters.Keys];
        var points = rows.SelectMany(row => row.Result.Unreliability.Select(at => new Line([.. Values(row), ShortNumber.Of(at.Time, 15)], at.Min, at.Max, at.Error)));
        WriteLines(output, [.. names, "time"], "unreliability", [.. points]);
        var means = rows.Where(row => row.Result.Mttf is not null).Select(row => MeanLine(row, row.Result.Mttf!.Value));
        WriteLines(output, names, "MTTF", [.. means]);
        var states = rows.Max(row => row.Result.States);
        var methods = string.Join("; ", rows.Select(row => row.Result.Method).Distinct());
        output.WriteLine($"method: {methods}{(states > 0 ? $" (largest chain: {states} states)" : "")}");
        output.Write(heading is null ? "" : "\n");
    }

    private static string[] Values(ResultRow row) => [.. row.Parameters.Values.Select(value => value.ToString())];

    private static Line MeanLine(ResultRow row, MeanTime mean) => new(Values(row), mean.Min, mean.Max, mean.Error);

    private static void WriteLines(TextWriter output, string[] keys, string measure, List<Line> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        var isRange = lines.Exists(line => Number(line.Min, line.Error) != Number(line.Max, line.Error));
        string[] heads = isRange ? [$"{measure} min", $"{measure} max"] : [measure];
        TextTable.Write(
            output,
            [.. keys, .. heads, "error at most"],
            lines.Select(line => (string[])
            [
                .. line.Keys,
                .. (isRange ? [line.Min, line.Max] : new[] { line.Max }).Select(value => Number(value, line.Error)),
                ShortNumber.Of(ErrorBound.RoundedUp(line.Error), 2),
            ]));
        output.WriteLine();
    }

    /// <summary>Shows no digits that the error makes meaningless.</summary>
    private static string Number(double value, double error) => double.IsInfinity(value)
        ? "infinite"
        : ShortNumber.Of(value, error > 0 && value > 0 ? (int)Math.Clamp(Math.Log10(value / error) + 1, 1, MostDigits) : MostDigits);

    private sealed record Line(string[] Keys, double Min, double Max, double Error);
}
