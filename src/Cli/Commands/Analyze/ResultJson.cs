using System.Text.Json;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> for scripts: one object on one line for each row.</summary>
internal static class ResultJson
{
    public static void Write(TextWriter output, string file, List<ResultRow> rows)
    {
        var text = new JsonText(output);
        rows.ForEach(row => text.Line(json => WriteRow(json, file, row)));
    }

    private static void WriteRow(Utf8JsonWriter json, string file, ResultRow row)
    {
        json.WriteString("file", file);
        if (row.Parameters.Count > 0)
        {
            json.WriteStartObject("parameters");
            foreach (var (name, value) in row.Parameters)
            {
                json.WriteMeasure(name, value.ToDouble());
            }

            json.WriteEndObject();
        }

        json.WriteStartArray("unreliability");
        foreach (var at in row.Result.Unreliability)
        {
            json.WriteStartObject();
            json.WriteNumber("time", at.Time);
            WriteRange(json, at.Min, at.Max, at.Error);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (row.Result.Mttf is var (min, max, error))
        {
            json.WriteStartObject("mttf");
            WriteRange(json, min, max, error);
            json.WriteEndObject();
        }

        json.WriteString("method", row.Result.Method);
        json.WriteNumber("states", row.Result.States);
    }

    private static void WriteRange(Utf8JsonWriter json, double min, double max, double error)
    {
        json.WriteMeasure("min", min);
        json.WriteMeasure("max", max);
        json.WriteMeasure("error", ErrorBound.RoundedUp(error));
    }
}
