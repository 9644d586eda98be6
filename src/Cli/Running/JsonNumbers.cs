using System.Text.Json;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

internal static class JsonNumbers
{
    /// <summary>A computed number: the string "Infinity" if it is infinite, and null if it is undefined.</summary>
    public static void WriteMeasure(this Utf8JsonWriter json, string key, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(key, value);
        }
        else
        {
            json.WriteString(key, double.IsNaN(value) ? null : value > 0 ? "Infinity" : "-Infinity");
        }
    }

    public static void WriteRenamings(this Utf8JsonWriter json, IEnumerable<Renaming> renamings)
    {
        json.WriteStartArray("renamings");
        foreach (var (from, to, isParameter) in renamings)
        {
            json.WriteStartObject();
            json.WriteString("kind", isParameter ? "parameter" : "element");
            json.WriteString("from", from);
            json.WriteString("to", to);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
