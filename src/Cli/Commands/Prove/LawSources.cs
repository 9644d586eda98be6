namespace GalileoTools.Cli;

/// <summary>The arguments of <c>prove</c> as one text, and the way back from a line of it to the argument or file.</summary>
internal sealed class LawSources(string[] arguments, Terminal terminal)
{
    private readonly List<(string Name, string Text)> _sources = [.. arguments.Select(argument => Read(argument, terminal))];

    public string Text => string.Join('\n', _sources.Select(source => source.Text));

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            var line = diagnostic.Span.Line;
            var index = 0;
            while (line > LinesOf(index))
            {
                line -= LinesOf(index++);
            }

            var printer = new DiagnosticPrinter(_sources[index].Name, _sources[index].Text, terminal.HasColour);
            printer.Print(terminal.Error, diagnostic with { Span = diagnostic.Span with { Line = line } });
        }

        int LinesOf(int index) => _sources[index].Text.AsSpan().Count('\n') + 1;
    }

    private static (string Name, string Text) Read(string argument, Terminal terminal)
    {
        if (argument == "-" || File.Exists(argument))
        {
            var file = new InputFile(argument);
            using var reader = new StreamReader(new MemoryStream(file.ReadBytes(terminal).ToArray()));
            return (file.DisplayName, reader.ReadToEnd());
        }

        return argument switch
        {
            ['-', ..] => throw new UsageException($"Unknown option '{argument}'. See galileo prove --help."),
            _ when argument.Any("=+*·() ".Contains) => ("<law>", argument),
            _ => throw new UsageException($"'{argument}' is neither a file nor a law; write a law in quotes, as \"LEFT = RIGHT\""),
        };
    }
}
