using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>A command's work on one file: where it reads, and where its results and messages go.</summary>
internal sealed class Job(InputFile file, string? target, Terminal terminal, TextWriter output, TextWriter messages)
{
    private const int DiagnosticsShown = 100;

    private DiagnosticPrinter _printer = new(file.DisplayName, "", terminal.HasColour);

    public InputFile File => file;

    /// <summary>The file to write, or null for standard output.</summary>
    public string? Target => target;

    /// <summary>Standard output. In a folder, each file's text appears whole and in the order of the files.</summary>
    public TextWriter Output => output;

    public ReadOnlyMemory<byte> ReadBytes() => file.ReadBytes(terminal);

    /// <summary>Reads the file without printing its diagnostics.</summary>
    public ReadResult Read(ReadOnlyMemory<byte> content, ReadOptions options)
    {
        var result = TreeReader.Read(content, options);
        _printer = new DiagnosticPrinter(file.DisplayName, result.Text, terminal.HasColour);
        return result;
    }

    /// <summary>Writes the result to the target, all or nothing, or else to standard output.</summary>
    public void WriteResult(Action<TextWriter> write)
    {
        if (target is null)
        {
            write(output);
        }
        else
        {
            AtomicFile.Write(target, write);
        }
    }

    /// <summary>Writes one line to standard error.</summary>
    public void Say(string line) => messages.WriteLine(VisibleText.Of(line));

    /// <summary>Writes diagnostics to standard error. Of a flood, it shows the first errors and counts the rest.</summary>
    public void Report(params IReadOnlyCollection<Diagnostic> diagnostics)
    {
        var shown = diagnostics.Count <= DiagnosticsShown ? diagnostics : diagnostics.OrderByDescending(each => each.Severity).Take(DiagnosticsShown);
        Print(messages, shown);
        if (diagnostics.Count > DiagnosticsShown)
        {
            Say($"{file.DisplayName}: {diagnostics.Count - DiagnosticsShown} more diagnostics; galileo check lists them all");
        }
    }

    /// <summary>The same, for a command that has decoded the file itself.</summary>
    public void Report(string text, IReadOnlyCollection<Diagnostic> diagnostics)
    {
        _printer = new DiagnosticPrinter(file.DisplayName, text, terminal.HasColour);
        Report(diagnostics);
    }

    private void Print(TextWriter writer, IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            _printer.Print(writer, diagnostic);
        }
    }

    /// <summary>Runs the work and turns a failure into a message that names this file, and an exit code.</summary>
    public int Attempt(Func<Job, int> work)
    {
        try
        {
            return work(this);
        }
        catch (Exception failure)
        {
            var span = (Failures.Cause(failure) as RefusalException)?.Span ?? default;
            Report(new Diagnostic(Severity.Error, "", Failures.Describe(failure), span));
            if (Failures.ExitCodeOf(failure) is null && Environment.GetEnvironmentVariable("GALILEO_DEBUG") is not null)
            {
                messages.WriteLine(failure);
            }

            return Failures.ExitCodeOf(failure) ?? ExitCode.NoAnswer;
        }
    }
}
