namespace GalileoTools.Cli;

internal readonly record struct MeasureRow(string[] Names, double[] Values);

/// <summary>Rows of names and then numbers, as a table, comma-separated values or a JSON array.</summary>
/// <param name="key">The name of the array in JSON.</param>
/// <param name="columns">Each column's key in JSON and CSV.</param>
internal sealed class MeasureTable(string key, params string[] columns)
{
    private const int Digits = 6;

    public string CsvHeader => string.Join(',', columns.Prepend("file"));

    public static string Number(double value) => double.IsPositiveInfinity(value) ? "infinite" : ShortNumber.Of(value, Digits);

    public static string Worth(double value, double excess) => double.IsFinite(value) ? ShortNumber.Ratio(value, excess, Digits) : Number(value);

    public static void WriteTable(TextWriter output, string[] titles, IEnumerable<MeasureRow> rows) =>
        TextTable.Write(output, titles, rows.Select(row => (string[])[.. row.Names, .. row.Values.Select(Number)]));

    public static void WriteCsv(TextWriter output, string file, IEnumerable<MeasureRow> rows)
    {
        foreach (var (names, values) in rows)
        {
            output.WriteLine(string.Join(',', names.Prepend(file).Select(Csv.Text).Concat(values.Select(value => Csv.Number(value)))));
        }
    }

    public void WriteJson(Utf8JsonWriter json, IEnumerable<MeasureRow> rows) => json.WriteObjects(key, rows, row =>
    {
        foreach (var (column, name) in columns.Zip(row.Names))
        {
            json.WriteString(column, name);
        }

        foreach (var (column, value) in columns.Skip(row.Names.Length).Zip(row.Values))
        {
            json.WriteMeasure(column, value);
        }
    });
}
