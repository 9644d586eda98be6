using System.Globalization;
using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> as comma-separated values: a line for each row and time. What was not asked for stays empty.</summary>
internal static class ResultCsv
{
    public static void WriteHeader(TextWriter output, List<string> parameters) => output.WriteLine(string.Join(
        ',',
        ["file", .. parameters.Select(Csv.Text), "time", "unreliability_min", "unreliability_max", "unreliability_error", "mttf_min", "mttf_max", "mttf_error"]));

    public static void Write(TextWriter output, string file, List<string> parameters, List<ResultRow> rows)
    {
        foreach (var (values, result) in rows)
        {
            string[] head = [Csv.Text(file), .. parameters.Select(name => values.TryGetValue(name, out var value) ? Number(value.ToDouble()) : "")];
            var mttf = result.Mttf is var (min, max, error) ? Range(min, max, error) : ",,";
            foreach (var unreliability in result.Unreliability.Select(Cells).DefaultIfEmpty(",,,"))
            {
                output.WriteLine(string.Join(',', [.. head, unreliability, mttf]));
            }
        }
    }

    private static string Cells(UnreliabilityAt at) => $"{Number(at.Time)},{Range(at.Min, at.Max, at.Error)}";

    private static string Range(double min, double max, double error) => $"{Number(min)},{Number(max)},{Number(ErrorBound.RoundedUp(error))}";

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
}
