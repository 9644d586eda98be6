using System.Security.Cryptography;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Prover;
using GalileoTools.Reports;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>One run of <c>report</c>, with its options read.</summary>
internal sealed class ReportRun(Reading reading, Invocation invocation)
{
    private static readonly string Version = typeof(ReportRun).Assembly.GetName().Version!.ToString(3);

    public required Func<Budget> NewBudget { get; init; }

    public required ReduceOptions Reduce { get; init; }

    public required double? Time { get; init; }

    public required int Rows { get; init; }

    public int Over(string input, string? output, Terminal terminal)
    {
        if (!Directory.Exists(input))
        {
            if (output is not (null or "" or "-") && Path.GetFullPath(output) == Path.GetFullPath(input))
            {
                throw new UsageException($"the report would overwrite the tree {input}; choose another file");
            }

            var isPicture = output?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == true;
            return Batch.Run(terminal, input, output, ".html", job => isPicture ? WritePicture(job) : WritePage(job, null));
        }

        var folder = new ReportFolder(input, output is null or "-" or "" ? throw new UsageException("the reports of a folder need a folder: give -o OUT") : output);
        var code = Batch.Run(terminal, input, output, ".html", job => WritePage(job, folder));
        folder.WriteIndex(Version);
        return code;
    }

    private int WritePicture(Job job)
    {
        if (reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        var reduced = Reducer.Reduce(tree, Reduce, NewBudget()).Tree;
        job.WriteResult(writer => BeforeAndAfter.Write(writer, tree, reduced, each => Time is { } time ? ElementProbabilities.At(each, time, NewBudget()) : null));
        return ExitCode.Done;
    }

    private int WritePage(Job job, ReportFolder? folder)
    {
        var content = job.ReadBytes();
        var read = job.Read(content, reading.Options);
        job.Report(read.Diagnostics);
        if (read.Tree is not { } tree)
        {
            var error = read.Diagnostics.First(diagnostic => diagnostic.Severity is Severity.Error);
            folder?.Add(job.File, null, error.Span.Line > 0 ? $"line {error.Span.Line}: {error.Message}" : error.Message);
            return ExitCode.BadInput;
        }

        if (Reduce.Keep.FirstOrDefault(name => tree.IndexOf(name) < 0) is { } unknown)
        {
            throw new RefusalException($"the tree has no element \"{unknown}\" to keep");
        }

        var source = new ReportSource(Path.GetFileName(job.File.DisplayName), Convert.ToHexStringLower(SHA256.HashData(content.Span)), Version, invocation.For(job.File, tree));
        var findings = new Findings(new ReportRequest(reading.Assign(tree, inFolder: folder is not null), source, NewBudget)
        {
            Time = Time,
            Reduce = Reduce,
            Rows = Rows,
            Warnings = read.Diagnostics,
        });
        job.Report([.. findings.Obstacles.Select(obstacle => new Diagnostic(Severity.Warning, "", obstacle))]);
        if (folder is null)
        {
            job.WriteResult(writer => ReportPage.Write(writer, findings));
        }
        else
        {
            AtomicFile.Write(folder.PathOf(job.File), writer => ReportPage.Write(writer, findings));
            folder.Add(job.File, TreeSummary.Of(findings));
        }

        if (findings.Verdict.Value is not { Kind: VerdictKind.Different } refutation)
        {
            return ExitCode.Done;
        }

        job.Say($"{job.File.DisplayName}: the reduced tree is {refutation}. This is a fault of galileo, please report it");
        return ExitCode.No;
    }
}
