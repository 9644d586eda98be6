using System.CommandLine;
using GalileoTools.Parser;

namespace GalileoTools.Cli;

internal static class FormatCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "fmt",
            "Lays a Galileo file out with one statement a line. Comments, order, numbers, meaning and dialect stay.",
            "galileo fmt examples/hecs.dft",
            "galileo fmt examples -o formatted",
            "galileo fmt examples/hecs.dft --write");
        var input = ReadingOptions.AddInput(command);
        input.Description = "A Galileo file; a folder of them; or - for standard input.";
        var output = ReadingOptions.AddOutput(command);
        var check = new Option<bool>("--check") { Description = "Writes nothing, and exits with 1 if IN (or OUT, if given) differs from what would be written." };
        var write = new Option<bool>("--write", "-w") { Description = "Rewrites each file in place. Short for -o IN." };
        command.Options.Add(check);
        command.Options.Add(write);
        var reading = new ReadingOptions(command);
        command.SetAction(parsed =>
        {
            var path = parsed.GetValue(input)!;
            var target = parsed.GetValue(output);
            var isCheck = parsed.GetValue(check);
            if (parsed.GetValue(write))
            {
                target = target is null && path != "-" ? path : throw new UsageException("--write needs a file or a folder, and no -o");
            }

            if (target is null && !isCheck && Directory.Exists(path))
            {
                throw new UsageException("a folder needs --write, --check or -o FOLDER");
            }

            var dialect = reading.Resolve(parsed).Options.Dialect;
            return Batch.Run(terminal, path, target, extension: null, job => Format(job, dialect, isCheck));
        });
        return command;
    }

    private static int Format(Job job, Dialect dialect, bool isCheck)
    {
        var content = job.ReadBytes();
        var (text, remark) = TextDecoder.Decode(content.Span);
        if (TreeReader.FormatOf(text) is not TreeFormat.Galileo)
        {
            return job.File.RelativePath is not null ? ExitCode.Done : throw new RefusalException("fmt lays out only Galileo; galileo convert rewrites JSON and Open-PSA");
        }

        var (formatted, diagnostics) = remark is { Severity: Severity.Error } ? (null, []) : Formatter.Format(text, dialect);
        job.Report(text, remark is null ? diagnostics : [remark, .. diagnostics]);
        if (formatted is null)
        {
            return ExitCode.BadInput;
        }

        var isUpToDate = job.Target is { } target
            ? AtomicFile.Holds(target, writer => writer.Write(formatted))
            : content.Span.SequenceEqual(System.Text.Encoding.UTF8.GetBytes(formatted));
        if (isCheck && !isUpToDate)
        {
            job.Say($"{job.Target ?? job.File.DisplayName}: not formatted");
            return ExitCode.No;
        }

        if (!isCheck && (job.Target is null || !isUpToDate))
        {
            job.WriteResult(writer => writer.Write(formatted));
        }

        return ExitCode.Done;
    }
}
