using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using GalileoTools.Analysis;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

/// <summary>The results of <c>cuts</c> for scripts: one object on one line, whose list is written as it is found.</summary>
internal static class CutsJson
{
    public static void Write(TextWriter output, string file, CutsResult result)
    {
        using var head = new StringWriter();
        new JsonText(head).Line(json => WriteHead(json, file, result));
        if (result.Listed is null)
        {
            output.Write(head);
            return;
        }

        output.Write($"{head.ToString()[..^"}\n".Length]},\"cuts\":[");
        var (names, item, opening) = (new string?[result.Tree.Count], new StringBuilder(), "{");
        foreach (var (members, probability) in result.Listed)
        {
            item.Clear().Append(opening);
            AppendNames("\"events\":[", members.Span, 0);
            if (result.Cuts.Kind is CutKind.PrimeImplicants)
            {
                AppendNames(",\"not\":[", members.Span, 1);
            }

            if (result.Time is not null)
            {
                item.Append(",\"probability\":").Append(probability?.ToString(CultureInfo.InvariantCulture) ?? "null");
            }

            output.Write(item.Append('}'));
            opening = ",{";
        }

        output.Write("]}\n");

        void AppendNames(string key, ReadOnlySpan<int> members, int sign)
        {
            var start = item.Append(key).Length;
            foreach (var member in members)
            {
                if ((member & 1) == sign)
                {
                    names[member >> 1] ??= $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(result.Tree[member >> 1].Name)}\"";
                    item.Append(item.Length > start ? "," : "").Append(names[member >> 1]);
                }
            }

            item.Append(']');
        }
    }

    private static void WriteHead(Utf8JsonWriter json, string file, CutsResult result)
    {
        json.WriteString("file", file);
        json.WriteString("kind", $"{result.Cuts.Noun}s");
        json.WritePropertyName("count");
        json.WriteRawValue(result.Count.ToString(CultureInfo.InvariantCulture));
        if (result.Time is { } time)
        {
            json.WriteNumber("time", time);
        }

        if (result.Bounds.Count == 0)
        {
            return;
        }

        json.WriteStartArray("bounds");
        foreach (var (method, kind, value) in result.Bounds)
        {
            json.WriteStartObject();
            json.WriteString("method", method);
            json.WriteString("is", CutsText.Words(kind));
            json.WriteMeasure("probability", value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
