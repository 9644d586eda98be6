using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>A command's work on one file: where it reads, and where its results and messages go.</summary>
internal sealed class Job(InputFile file, string? target, Terminal terminal, TextWriter output, TextWriter messages)
{
    private const int DiagnosticsShown = 100;

    private DiagnosticPrinter _printer = new(file.DisplayName, "", terminal.HasColour);

    public InputFile File => file;

    public bool InFolder => file.RelativePath is not null;

    /// <summary>The file to write, or null for standard output.</summary>
    public string? Target => target;

    /// <summary>Standard output. In a folder, each file's text appears whole and in the order of the files.</summary>
    public TextWriter Output => output;

    public ReadOnlyMemory<byte> ReadBytes() => file.ReadBytes(terminal);

    /// <summary>Reads the file and reports its diagnostics. Null if it has errors.</summary>
    public FaultTree? Read(ReadOptions options)
    {
        var result = TreeReader.Read(ReadBytes(), options);
        Report(result.Text, result.Diagnostics);
        return result.Tree;
    }

    /// <summary>The same for a second file, whose failures are reported under its own name.</summary>
    public FaultTree? ReadAlso(InputFile other, ReadOptions options)
    {
        FaultTree? tree = null;
        new Job(other, null, terminal, output, messages).Attempt(job => ExitCode.Of((tree = job.Read(options)) is not null));
        return tree;
    }

    /// <summary>Writes the result to the target, all or nothing, or else to standard output, and gives the exit code of success.</summary>
    public int WriteResult(Action<TextWriter> write)
    {
        if (target is null)
        {
            write(output);
        }
        else
        {
            AtomicFile.Write(target, write);
        }

        return ExitCode.Done;
    }

    public int WriteResult(string text) => WriteResult(writer => writer.Write(text));

    /// <summary>Runs what writes to <see cref="Output"/>. In a folder, the file's name comes before that and a blank line after.</summary>
    public void WriteSection(Action write)
    {
        output.Write(InFolder ? $"{VisibleText.Of(file.DisplayName)}\n" : "");
        write();
        output.Write(InFolder ? "\n" : "");
    }

    /// <summary>Writes one line to standard error.</summary>
    public void Say(string line) => messages.WriteLine(VisibleText.Of(line));

    /// <summary>The same, after the file's name.</summary>
    public void Note(string remark) => Say($"{file.DisplayName}: {remark}");

    /// <summary>Writes diagnostics to standard error. Of a flood, it shows the first errors and counts the rest.</summary>
    public void Report(params IReadOnlyCollection<Diagnostic> diagnostics)
    {
        var shown = diagnostics.Count <= DiagnosticsShown ? diagnostics : diagnostics.OrderByDescending(each => each.Severity).Take(DiagnosticsShown);
        foreach (var diagnostic in shown)
        {
            _printer.Print(messages, diagnostic);
        }

        if (diagnostics.Count > DiagnosticsShown)
        {
            Note($"{diagnostics.Count - DiagnosticsShown} more diagnostics; galileo check lists them all");
        }
    }

    /// <summary>The same, with the decoded file to which they refer.</summary>
    public void Report(string text, IReadOnlyCollection<Diagnostic> diagnostics)
    {
        _printer = new DiagnosticPrinter(file.DisplayName, text, terminal.HasColour);
        Report(diagnostics);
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
