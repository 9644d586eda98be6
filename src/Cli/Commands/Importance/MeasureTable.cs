namespace GalileoTools.Cli;

internal readonly record struct MeasureRow(string[] Names, double[] Values);

/// <summary>Rows of names and then numbers, as a table, comma-separated values or a JSON array.</summary>
/// <param name="key">The name of the array in JSON.</param>
/// <param name="columns">Each column's key in JSON and CSV, and its title for people.</param>
internal sealed class MeasureTable(string key, params (string Key, string Title)[] columns)
{
    private const int Digits = 6;

    public string CsvHeader => string.Join(',', columns.Select(column => column.Key).Prepend("file"));

    public static string Number(double value) => double.IsPositiveInfinity(value) ? "infinite" : ShortNumber.Of(value, Digits);

    public void WriteTable(TextWriter output, IEnumerable<MeasureRow> rows) => TextTable.Write(
        output, [.. columns.Select(column => column.Title)], rows.Select(row => (string[])[.. row.Names, .. row.Values.Select(Number)]));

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
            json.WriteString(column.Key, name);
        }

        foreach (var (column, value) in columns.Skip(row.Names.Length).Zip(row.Values))
        {
            json.WriteMeasure(column.Key, value);
        }
    });
}
