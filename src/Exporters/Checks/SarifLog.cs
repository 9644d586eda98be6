using System.Text.Json;
using GalileoTools.Transforms;

namespace GalileoTools.Exporters;

/// <summary>Writes the diagnostics of any number of files as one SARIF 2.1.0 log.</summary>
internal static class SarifLog
{
    public static void Write(TextWriter writer, IReadOnlyList<(string Path, Diagnostic Diagnostic)> results)
    {
        new JsonText(writer).Line(json =>
        {
            json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.WriteString("version", "2.1.0");
            Objects(json, "runs", [results], run =>
            {
                Object(json, "tool", () => Object(json, "driver", () => Driver(json, run.Select(result => result.Diagnostic.Code))));
                json.WriteString("columnKind", "utf16CodeUnits");
                Objects(json, "results", run, result => Result(json, result.Path, result.Diagnostic));
            });
        });
    }

    private static void Driver(Utf8JsonWriter json, IEnumerable<string> codes)
    {
        json.WriteString("name", "galileo");
        json.WriteString("version", typeof(SarifLog).Assembly.GetName().Version!.ToString(3));
        Objects(json, "rules", codes.Distinct().Order(StringComparer.Ordinal), code => json.WriteString("id", code));
    }

    private static void Result(Utf8JsonWriter json, string path, Diagnostic diagnostic)
    {
        json.WriteString("ruleId", diagnostic.Code);
        json.WriteString("level", diagnostic.Severity.Word());
        Object(json, "message", () => json.WriteString("text", diagnostic.Hint is null ? diagnostic.Message : $"{diagnostic.Message}; {diagnostic.Hint}"));
        Objects(json, "locations", [diagnostic.Span], span => Object(json, "physicalLocation", () =>
        {
            Object(json, "artifactLocation", () => json.WriteString("uri", UriOf(path)));
            if (span.Line > 0)
            {
                Object(json, "region", () => Region(json, span));
            }
        }));
    }

    private static void Region(Utf8JsonWriter json, SourceSpan span)
    {
        json.WriteNumber("startLine", span.Line);
        json.WriteNumber("startColumn", Math.Max(span.Column, 1));
        json.WriteNumber("endColumn", Math.Max(span.Column, 1) + span.Length);
    }

    private static string UriOf(string path)
    {
        var escaped = string.Join('/', path.Split(Path.DirectorySeparatorChar, '/').Select(Uri.EscapeDataString));
        return Path.IsPathRooted(path) ? $"file:///{escaped.TrimStart('/')}" : escaped;
    }

    private static void Object(Utf8JsonWriter json, string? key, Action members)
    {
        if (key is not null)
        {
            json.WritePropertyName(key);
        }

        json.WriteStartObject();
        members();
        json.WriteEndObject();
    }

    private static void Objects<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            Object(json, null, () => members(item));
        }

        json.WriteEndArray();
    }
}
