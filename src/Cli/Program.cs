using System.Runtime.InteropServices;

namespace GalileoTools.Cli;

internal static class Program
{
    private const int BrokenPipe = 13;
    private const nint DefaultAction = 0;

    static Program() =>
        Remedies.Current = new("raise --timeout", "raise --max-states", "the values from --set", name => $"give it one with --set {name}=VALUE");

    public static RootCommand Commands(Terminal terminal)
    {
        var root = new RootCommand("Reduces, checks, converts, draws and analyses dynamic fault trees in the Galileo format.")
        {
            ReduceCommand.Create(terminal),
            CheckCommand.Create(terminal),
            FormatCommand.Create(terminal),
            ConvertCommand.Create(terminal),
            AnalyzeCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            ProveCommand.Create(terminal),
            CutsCommand.Create(terminal),
            ImportanceCommand.Create(terminal),
            FormulaCommand.Create(terminal),
            ReportCommand.Create(terminal),
            CompletionCommand.Create(terminal),
        };
        ExampleHelp.AddTo(root);
        return root;
    }

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = Commands(terminal);
        var parsed = root.Parse(arguments.Count == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                var command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
                throw new UsageException($"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See galileo{command} --help.");
            }

            var code = parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return code;
        }
        catch (Exception failure) when (Failures.ExitCodeOf(failure) is { } code)
        {
            terminal.Error.WriteLine($"galileo: error: {VisibleText.Of(Failures.Describe(failure))}");
            return code;
        }
    }

    private static int Main(string[] arguments)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var output = new StreamWriter(Console.OpenStandardOutput(), encoding, 1 << 16) { NewLine = "\n" };
        var error = new StreamWriter(Console.OpenStandardError(), encoding) { NewLine = "\n", AutoFlush = true };
        var terminal = new Terminal(Console.OpenStandardInput, output, error) { IsInteractive = !Console.IsErrorRedirected };
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        if (!OperatingSystem.IsWindows())
        {
            // The runtime ignores a closed pipe, so that a long listing piped into head would never end.
            _ = Signal(BrokenPipe, DefaultAction);
        }

        return Run(arguments, terminal);

        // The signal then ends the process as usual, wherever the work is.
        void Stop(PosixSignalContext context)
        {
            AtomicFile.AbandonAll();
            terminal.Progress.Close();
        }
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint action);
}
