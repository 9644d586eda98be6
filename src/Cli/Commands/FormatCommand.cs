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
        var input = command.Input();
        input.Description = "A Galileo file; a folder of them; or - for standard input.";
        var output = command.Output();
        var check = command.Flag("--check", "Writes nothing, and exits with 1 if IN (or OUT, if given) differs from what would be written.");
        var write = command.Value<bool>("--write", null, "Rewrites each file in place. Short for -o IN.", "-w");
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

            var options = reading.Resolve(parsed).Options;
            return Batch.Run(terminal, path, target, extension: null, job => Format(job, options, isCheck));
        });
        return command;
    }

    private static int Format(Job job, ReadOptions options, bool isCheck)
    {
        var content = job.ReadBytes();
        if ((job.InFolder && job.File.IsBlockDiagram ? null : new TreeSource(content, options).Format()) is not { } result)
        {
            return job.InFolder ? ExitCode.Done : throw new RefusalException("fmt lays out only Galileo; galileo convert rewrites the other formats");
        }

        job.Report(result.Original, result.Diagnostics);
        if (result.Text is not { } formatted)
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

        return !isCheck && (job.Target is null || !isUpToDate) ? job.WriteResult(formatted) : ExitCode.Done;
    }
}
