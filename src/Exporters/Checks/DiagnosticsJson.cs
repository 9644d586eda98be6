using System.Text.Json;

namespace GalileoTools.Exporters;

/// <summary>Writes one file's diagnostics as a JSON object on one line.</summary>
internal static class DiagnosticsJson
{
    public static void Write(TextWriter writer, string file, IReadOnlyList<Diagnostic> diagnostics)
    {
        new JsonText(writer).Line(json =>
        {
            json.WriteString("file", file);
            json.WriteNumber("errors", diagnostics.Count(each => each.Severity is Severity.Error));
            json.WriteNumber("warnings", diagnostics.Count(each => each.Severity is Severity.Warning));
            json.WriteStartArray("diagnostics");
            foreach (var diagnostic in diagnostics)
            {
                Write(json, diagnostic);
            }

            json.WriteEndArray();
        });
    }

    public static string Word(this Severity severity) => severity is Severity.Error ? "error" : "warning";

    private static void Write(Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteStartObject();
        json.WriteString("severity", diagnostic.Severity.Word());
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        if (diagnostic.Span.Line > 0)
        {
            json.WriteNumber("line", diagnostic.Span.Line);
            json.WriteNumber("column", diagnostic.Span.Column);
            json.WriteNumber("length", diagnostic.Span.Length);
        }

        if (diagnostic.Hint is not null)
        {
            json.WriteString("hint", diagnostic.Hint);
        }

        json.WriteEndObject();
    }
}
