using System.Collections.Concurrent;

namespace GalileoTools.Cli;

/// <summary>One run of <c>check</c>, whose list of diagnostics is its result and so goes to standard output.</summary>
internal sealed record CheckRun(Reading Reading, string Format, bool IsForStorm, bool IsStrict)
{
    public int On(Terminal terminal, string input, string? output)
    {
        if (output is null or "-")
        {
            return List(terminal, input, terminal.HasColour && !Console.IsOutputRedirected);
        }

        if (output.Length == 0 || InputFile.FindAll(input).Any(file => OutputPaths.AreSame(file.Path, output)))
        {
            throw new UsageException("-o needs a path for the list, other than that of a file which is checked");
        }

        var code = ExitCode.Done;
        AtomicFile.Write(output, writer => code = List(new Terminal(terminal.OpenInput, writer, terminal.Error), input, colour: false));
        return code;
    }

    private static string Count(int count, string noun) => count switch { 0 => $"no {noun}s", 1 => $"1 {noun}", _ => $"{count} {noun}s" };

    private int List(Terminal terminal, string input, bool colour)
    {
        var all = new ConcurrentDictionary<string, List<Diagnostic>>();
        var code = Batch.Run(terminal, input, output: null, extension: null, job =>
        {
            var (diagnostics, text, remark) = Find(job);
            all[job.File.DisplayName] = diagnostics;
            if (Format == "json")
            {
                job.Output.WriteJsonLine(job.File.DisplayName, json => DiagnosticsJson.Write(json, diagnostics));
            }
            else if (Format == "text")
            {
                var printer = new DiagnosticPrinter(job.File.DisplayName, text, colour);
                diagnostics.ForEach(diagnostic => printer.Print(job.Output, diagnostic));
                job.Output.Flush();
            }

            var errors = diagnostics.Count(diagnostic => diagnostic.Severity is Severity.Error);
            if (Format == "text" && !job.InFolder)
            {
                job.Note($"{Count(errors, "error")}, {Count(diagnostics.Count - errors, "warning")}{remark}");
            }

            return errors > 0 ? ExitCode.BadInput : ExitCode.Of(!IsStrict || diagnostics.Count == 0);
        });

        var results = all.OrderBy(file => file.Key, StringComparer.Ordinal)
            .SelectMany(file => file.Value, (file, diagnostic) => (Path: file.Key, Diagnostic: diagnostic)).ToList();
        if (Format == "sarif")
        {
            SarifLog.Write(terminal.Output, results);
        }
        else if (Format == "text" && Directory.Exists(input))
        {
            var errors = results.Count(result => result.Diagnostic.Severity is Severity.Error);
            terminal.Error.WriteLine($"{Count(all.Count, "file")}: {Count(errors, "error")}, {Count(results.Count - errors, "warning")}");
        }

        return code;
    }

    private (List<Diagnostic> Diagnostics, string Text, string Remark) Find(Job job)
    {
        var found = new List<Diagnostic>();
        var text = "";
        var remark = "";
        try
        {
            var source = new TreeSource(job.ReadBytes(), Reading.Options);
            text = source.Read.Text;
            found.AddRange(source.Read.Diagnostics);
            if (source.Read.Tree is { } read)
            {
                var tree = Reading.Assign(read, job.InFolder);
                found.AddRange(tree.Lint());
                if (IsForStorm)
                {
                    found.AddRange(source.CheckForStorm(tree));
                }
                else if (Format == "text" && !job.InFolder && !source.IsSpelledForStorm)
                {
                    remark = "; Storm would not read it as written, and --for storm says why";
                }
            }
        }
        catch (Exception failure) when (Failures.ExitCodeOf(failure) == ExitCode.BadInput)
        {
            found.Add(new Diagnostic(Severity.Error, Codes.Unreadable, Failures.Describe(failure), (failure as RefusalException)?.Span ?? default));
        }

        return ([.. found.OrderBy(each => (each.Code == Codes.Unlisted, each.Span.Line, each.Span.Column))], text, remark);
    }
}
