namespace GalileoTools.Cli;

/// <summary>Writes diagnostics as compilers do: the place, the cause, and the line with the culprit underlined.</summary>
internal sealed class DiagnosticPrinter(string file, string text, bool colour)
{
    private const int Context = 60;

    private (int Line, int Start, int End) _cursor = (0, 0, -1);

    public void Print(TextWriter writer, Diagnostic diagnostic)
    {
        var span = diagnostic.Span;
        var isError = diagnostic.Severity is Severity.Error;
        var place = span.Line > 0 ? $"{file}:{span.Line}:{Math.Max(span.Column, 1)}" : file;
        var label = $"{diagnostic.Severity.Word()} {diagnostic.Code}".TrimEnd();
        writer.WriteLine($"{VisibleText.Of(place)}: {Paint(label, isError)}: {VisibleText.Of(diagnostic.Message)}");
        var hint = diagnostic.Hint is null ? "" : $" {VisibleText.Of(diagnostic.Hint)}";
        var line = span.Line > 0 ? Line(span.Line) : [];
        if (line.IsEmpty)
        {
            writer.Write(hint.Length > 0 ? $" {hint}\n" : "");
            return;
        }

        var start = Math.Clamp(span.Column - 1, 0, line.Length);
        var end = Math.Min(line.Length, start + Math.Clamp(span.Length, 1, Context));
        var before = (start > Context ? "..." : "") + Shown(line[Math.Max(0, start - Context)..start]);
        var after = Shown(line[end..Math.Min(line.Length, end + Context)]) + (line.Length > end + Context ? "..." : "");
        var culprit = Shown(line[start..end]);
        var number = $"{span.Line,3}";
        writer.WriteLine($"{number} | {before}{culprit}{after}");
        var underline = Paint(new string('^', Math.Max(1, culprit.Length)), isError);
        writer.WriteLine($"{new string(' ', number.Length)} | {new string(' ', before.Length)}{underline}{hint}");
    }

    private static string Shown(ReadOnlySpan<char> part) => VisibleText.Of(part.ToString().Replace('\t', ' '));

    private string Paint(string words, bool isError) => colour ? $"\e[1;{(isError ? 31 : 33)}m{words}\e[0m" : words;

    /// <summary>Diagnostics come in the order of the file, so the search goes on from the line found last.</summary>
    private ReadOnlySpan<char> Line(int number)
    {
        _cursor = number < _cursor.Line ? (0, 0, -1) : _cursor;
        while (_cursor.Line < number)
        {
            if (_cursor.End >= text.Length)
            {
                return [];
            }

            var start = _cursor.End + 1;
            _cursor = (_cursor.Line + 1, start, text.IndexOf('\n', start) is var end and >= 0 ? end : text.Length);
        }

        return text.AsSpan(_cursor.Start.._cursor.End).TrimEnd('\r');
    }
}
