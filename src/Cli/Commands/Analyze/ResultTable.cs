namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> for people: a table of the unreliability, and one of the mean time to failure.</summary>
internal static class ResultTable
{
    private const int MostDigits = 10;

    public static void Write(TextWriter output, List<ResultRow> rows)
    {
        string[] names = [.. rows[0].Parameters.Keys];
        var points = rows.SelectMany(
            row => row.Result.Unreliability, (row, at) => new Line([.. Values(row), ShortNumber.Of(at.Time, 15)], at.Probability));
        WriteLines(output, [.. names, "time"], "unreliability", [.. points]);
        WriteLines(output, names, "MTTF", [.. rows.Where(row => row.Result.Mttf is not null).Select(row => new Line(Values(row), row.Result.Mttf!))]);
        var states = rows.Max(row => row.Result.States);
        var methods = string.Join("; ", rows.Select(row => row.Result.Method).Distinct());
        output.WriteLine($"method: {methods}{(states > 0 ? $" (largest chain: {states} states)" : "")}");
    }

    private static string[] Values(ResultRow row) => [.. row.Parameters.Values.Select(value => value.ToString())];

    private static void WriteLines(TextWriter output, string[] keys, string measure, List<Line> lines)
    {
        if (lines.Count == 0)
        {
            return;
        }

        if (lines.Exists(line => line.Min != line.Max))
        {
            string[] header = [.. keys, $"{measure} min", $"{measure} max", "error at most"];
            TextTable.Write(output, header, lines.Select(line => (string[])[.. line.Keys, line.Min, line.Max, line.Error]));
        }
        else
        {
            TextTable.Write(output, [.. keys, measure, "error at most"], lines.Select(line => (string[])[.. line.Keys, line.Max, line.Error]));
        }

        output.WriteLine();
    }

    private sealed record Line(string[] Keys, Bounds Value)
    {
        public string Min => Number(Value.Min);

        public string Max => Number(Value.Max);

        public string Error => ShortNumber.Of(Value.ShownError(), 2);

        /// <summary>Shows no digits that the error makes meaningless.</summary>
        private string Number(double value)
        {
            var digits = Value.Error > 0 && value > 0 ? (int)Math.Clamp(Math.Log10(value / Value.Error) + 1, 1, MostDigits) : MostDigits;
            return double.IsInfinity(value) ? "infinite" : ShortNumber.Of(value, digits);
        }
    }
}
