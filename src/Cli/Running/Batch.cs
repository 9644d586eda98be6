namespace GalileoTools.Cli;

/// <summary>Runs a command's work on one file, or on every tree in a folder on all cores.</summary>
internal static class Batch
{
    /// <param name="terminal">The standard streams.</param>
    /// <param name="input">A file, a folder or <c>-</c>.</param>
    /// <param name="output">The file to write, or the folder that mirrors the input folder; null or <c>-</c> for standard output.</param>
    /// <param name="extension">The extension of written files, with its dot; null keeps each input's own.</param>
    /// <param name="work">Returns the exit code for one file. What it throws is reported and stops no other file.</param>
    public static int Run(Terminal terminal, string input, string? output, string? extension, Func<Job, int> work)
    {
        output = output switch { "-" => null, "" => throw new UsageException("-o needs a path"), _ => output };
        var files = InputFile.Find(input, output, copies => terminal.Error.WriteLine(InputFile.PassedOver(copies)));
        var targets = OutputPaths.For(files, output, extension);
        try
        {
            return files is [{ RelativePath: null } file] ? RunOne(terminal, file, targets[0], work) : RunMany(terminal, files, targets, work);
        }
        finally
        {
            terminal.Progress.Interrupt(terminal.Output.Flush);
        }
    }

    /// <summary>Runs work on a file whose results stream straight to the terminal.</summary>
    private static int RunOne(Terminal terminal, InputFile file, string? target, Func<Job, int> work)
    {
        var (output, messages) = (Beside(terminal.Output), Beside(terminal.Error));
        var code = new Job(file, target, terminal, output, messages).Attempt(work);
        output.Flush();
        return code;

        TextWriter Beside(TextWriter stream) =>
            terminal.IsInteractive ? new ProgressAwareWriter(stream, terminal.Progress) { NewLine = "\n" } : stream;
    }

    private static int RunMany(Terminal terminal, List<InputFile> files, string?[] targets, Func<Job, int> work)
    {
        var finished = new (int Code, string Output, string Messages)?[files.Count];
        var next = -1;
        var printed = 0;
        var done = 0;
        var failed = 0;
        var worst = ExitCode.Done;
        var others = Enumerable.Range(1, Math.Min(Environment.ProcessorCount, files.Count) - 1)
            .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)).ToArray();
        Work();
        Task.WaitAll(others);
        if (failed > 0)
        {
            terminal.Progress.Interrupt(() => terminal.Error.WriteLine($"{failed} of {files.Count} files gave no result"));
        }

        return worst;

        void Work()
        {
            for (int index; (index = Interlocked.Increment(ref next)) < files.Count;)
            {
                terminal.Progress.Report(files[index].DisplayName);
                using StringWriter output = new() { NewLine = "\n" }, messages = new() { NewLine = "\n" };
                var code = new Job(files[index], targets[index], terminal, output, messages).Attempt(work);
                terminal.Progress.Interrupt(() => Finish(index, (code, output.ToString(), messages.ToString())));
            }
        }

        void Finish(int index, (int, string, string) result)
        {
            finished[index] = result;
            terminal.Progress.Prefix = $"{++done}/{files.Count}  ";
            for (; printed < files.Count && finished[printed] is var (code, output, messages); finished[printed++] = null)
            {
                terminal.Error.Write(messages);
                terminal.Output.Write(output);
                terminal.Output.Flush();
                worst = ExitCode.Worst(worst, code);
                failed += code is ExitCode.BadInput or ExitCode.NoAnswer ? 1 : 0;
            }
        }
    }
}
