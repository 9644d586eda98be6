namespace GalileoTools.Cli;

/// <summary>Writes the diagnostics of any number of files as one SARIF 2.1.0 log.</summary>
internal static class SarifLog
{
    public static void Write(TextWriter writer, IReadOnlyList<(string Path, Diagnostic Diagnostic)> results)
    {
        new JsonText(writer).Line(json =>
        {
            json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.WriteString("version", "2.1.0");
            json.WriteObjects("runs", [results], run =>
            {
                json.WriteObject("tool", () => json.WriteObject("driver", () => Driver(json, run.Select(result => result.Diagnostic.Code))));
                json.WriteString("columnKind", "utf16CodeUnits");
                json.WriteObjects("results", run, result => Result(json, result.Path, result.Diagnostic));
            });
        });
    }

    private static void Driver(Utf8JsonWriter json, IEnumerable<string> codes)
    {
        json.WriteString("name", "galileo");
        json.WriteString("version", typeof(SarifLog).Assembly.GetName().Version!.ToString(3));
        json.WriteObjects("rules", codes.Distinct().Order(StringComparer.Ordinal), code => json.WriteString("id", code));
    }

    private static void Result(Utf8JsonWriter json, string path, Diagnostic diagnostic)
    {
        json.WriteString("ruleId", diagnostic.Code);
        json.WriteString("level", diagnostic.Severity.Word());
        var text = diagnostic.Hint is null ? diagnostic.Message : $"{diagnostic.Message}; {diagnostic.Hint}";
        json.WriteObject("message", () => json.WriteString("text", text));
        json.WriteObjects("locations", [diagnostic.Span], span => json.WriteObject("physicalLocation", () =>
        {
            json.WriteObject("artifactLocation", () => json.WriteString("uri", UriOf(path)));
            if (span.Line > 0)
            {
                json.WriteObject("region", () => Region(json, span));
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
}
