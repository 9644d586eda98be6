using System.Diagnostics;

namespace GalileoTools.Support;

/// <summary>Runs other programs.</summary>
public static class Outside
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static Outcome Run(string program, params IEnumerable<string> arguments) => Run(new ProcessStartInfo(program, arguments));

    /// <summary>Runs python3 with the independent checkers importable.</summary>
    public static Outcome Python(params IEnumerable<string> arguments) =>
        Run(new ProcessStartInfo("python3", ["-B", .. arguments]) { Environment = { ["PYTHONPATH"] = Places.InRoot("tests/oracle") } });

    /// <summary>Runs one of the independent checkers, such as <c>dftref.py</c>.</summary>
    public static Outcome Checker(string script, params IEnumerable<string> arguments) =>
        Python([Places.InRoot($"tests/oracle/{script}"), .. arguments]);

    public static Outcome Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{start.FileName} did not start");
        var (output, error) = (ReadAll(process.StandardOutput), ReadAll(process.StandardError));
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} hangs");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    // A thread of its own, since parallel tests may hold every thread of the pool.
    private static Task<string> ReadAll(StreamReader reader) => Task.Factory.StartNew(reader.ReadToEnd, TaskCreationOptions.LongRunning);
}
