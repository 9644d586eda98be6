namespace GalileoTools.Cli;

/// <summary>One file's diagnostics, as the members of a JSON object.</summary>
internal static class DiagnosticsJson
{
    public static void Write(Utf8JsonWriter json, List<Diagnostic> diagnostics)
    {
        json.WriteNumber("errors", diagnostics.Count(each => each.Severity is Severity.Error));
        json.WriteNumber("warnings", diagnostics.Count(each => each.Severity is Severity.Warning));
        json.WriteObjects("diagnostics", diagnostics, diagnostic =>
        {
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
        });
    }

    public static string Word(this Severity severity) => severity is Severity.Error ? "error" : "warning";
}
