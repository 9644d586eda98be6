namespace GalileoTools.Cli;

/// <summary>One run of <c>report</c>, with its options read.</summary>
internal sealed class ReportRun(Reading reading, Invocation invocation, ReportOptions options, Budget budget)
{
    public int Over(string input, string? output, Terminal terminal)
    {
        if (!Directory.Exists(input))
        {
            if (output is not (null or "" or "-") && OutputPaths.AreSame(output, input))
            {
                throw new UsageException($"the report would overwrite the tree {input}; choose another file");
            }

            var isPicture = output?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == true;
            return Batch.Run(terminal, input, output, ".html", isPicture ? reading.Then(WritePicture) : job => WritePage(job, null));
        }

        var folder = output is null or "-" or ""
            ? throw new UsageException("the reports of a folder need a folder: give -o OUT")
            : new ReportFolder(input, output);
        var code = Batch.Run(terminal, input, output, ".html", job => WritePage(job, folder));
        folder.WriteIndex();
        return code;
    }

    private int WritePicture(Job job, FaultTree tree) => job.WriteResult(writer => tree.WriteBeforeAndAfter(writer, options, budget));

    private int WritePage(Job job, ReportFolder? folder)
    {
        var source = new TreeSource(job.ReadBytes(), reading.Options);
        job.Report(source.Read.Text, source.Read.Diagnostics);
        if (source.Read.Tree is not { } tree)
        {
            var error = source.Read.Diagnostics.First(diagnostic => diagnostic.Severity is Severity.Error);
            folder?.AddMissing(job.File, error.Span.Line > 0 ? $"line {error.Span.Line}: {error.Message}" : error.Message);
            return ExitCode.BadInput;
        }

        var subject = options with { Title = Path.GetFileName(job.File.DisplayName), Source = source, CommandLine = invocation.For(job.File, tree) };
        var report = reading.Assign(tree, job.InFolder).Report(subject, budget);
        job.Report([.. report.Obstacles.Select(obstacle => new Diagnostic(Severity.Warning, "", obstacle))]);
        if (folder is null)
        {
            job.WriteResult(report.WriteTo);
        }
        else
        {
            folder.Write(job.File, report);
        }

        if (report.Proof is not { AreEquivalent: false } refutation)
        {
            return ExitCode.Done;
        }

        job.Note($"the reduced tree is {refutation.Explanation}. This is a fault of galileo, please report it");
        return ExitCode.No;
    }
}
