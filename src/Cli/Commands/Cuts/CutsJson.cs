using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using GalileoTools.Analysis.Cuts;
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

        using var text = new TextBuffer(output);
        text.Write($"{head.ToString()[..^"}\n".Length]},\"cuts\":[");
        var names = new string?[result.Tree.Count];
        var opening = "{\"events\":[";
        foreach (var (members, probability) in result.Listed)
        {
            WriteNames(opening, members.Span, 0);
            if (result.Cuts.Kind is CutKind.PrimeImplicants)
            {
                WriteNames("],\"not\":[", members.Span, 1);
            }

            text.Write(result.Time is null ? "]}" : $"],\"probability\":{probability?.ToString(CultureInfo.InvariantCulture) ?? "null"}}}");
            opening = ",{\"events\":[";
        }

        text.Write("]}\n");

        void WriteNames(string before, ReadOnlySpan<int> members, int sign)
        {
            text.Write(before);
            var skipped = 1;
            foreach (var member in members)
            {
                if ((member & 1) == sign)
                {
                    text.Write((names[member >> 1] ??= $",\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(result.Tree[member >> 1].Name)}\"").AsSpan(skipped));
                    skipped = 0;
                }
            }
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
