namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> as comma-separated values: a line for each row and time. What was not asked for stays empty.</summary>
internal static class ResultCsv
{
    private const string Columns = "time,unreliability_min,unreliability_max,unreliability_error,mttf_min,mttf_max,mttf_error";

    public static void WriteHeader(TextWriter output, List<string> parameters) =>
        output.WriteLine(string.Join(',', ["file", .. parameters.Select(Csv.Text), Columns]));

    public static void Write(TextWriter output, string file, List<string> parameters, List<ResultRow> rows)
    {
        foreach (var (values, result) in rows)
        {
            string[] head = [Csv.Text(file), .. parameters.Select(name => Csv.Number(values.GetValueOrDefault(name)?.Value))];
            foreach (var unreliability in result.Unreliability.Select(at => $"{Csv.Number(at.Time)},{Cells(at.Probability)}").DefaultIfEmpty(",,,"))
            {
                output.WriteLine(string.Join(',', [.. head, unreliability, Cells(result.Mttf)]));
            }
        }
    }

    private static string Cells(Bounds? value) => $"{Csv.Number(value?.Min)},{Csv.Number(value?.Max)},{Csv.Number(value?.ShownError())}";
}
