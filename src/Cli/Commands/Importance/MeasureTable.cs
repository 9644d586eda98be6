using System.Globalization;
using System.Text.Json;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>Rows of names and then numbers, as a table, comma-separated values or a JSON array.</summary>
/// <param name="key">The name of the array in JSON.</param>
/// <param name="columns">Each column's key in JSON and CSV, and its title for people.</param>
internal sealed class MeasureTable(string key, params (string Key, string Title)[] columns)
{
    private const int Digits = 6;

    public string CsvHeader => string.Join(',', columns.Select(column => column.Key).Prepend("file"));

    public static string Number(double value) => double.IsPositiveInfinity(value) ? "infinite" : ShortNumber.Of(value, Digits);

    public void WriteTable(TextWriter output, IEnumerable<(string[] Names, double[] Values)> rows) =>
        TextTable.Write(output, [.. columns.Select(column => column.Title)], rows.Select(row => (string[])[.. row.Names, .. row.Values.Select(Number)]));

    /// <summary>An undefined value leaves its cell empty.</summary>
    public static void WriteCsv(TextWriter output, string file, IEnumerable<(string[] Names, double[] Values)> rows)
    {
        foreach (var (names, values) in rows)
        {
            var numbers = values.Select(value => double.IsNaN(value) ? "" : value.ToString(CultureInfo.InvariantCulture));
            output.WriteLine(string.Join(',', names.Prepend(file).Select(Csv.Text).Concat(numbers)));
        }
    }

    public void WriteJson(Utf8JsonWriter json, IEnumerable<(string[] Names, double[] Values)> rows)
    {
        json.WriteStartArray(key);
        foreach (var (names, values) in rows)
        {
            json.WriteStartObject();
            foreach (var (column, name) in columns.Zip(names))
            {
                json.WriteString(column.Key, name);
            }

            foreach (var (column, value) in columns.Skip(names.Length).Zip(values))
            {
                json.WriteMeasure(column.Key, value);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
