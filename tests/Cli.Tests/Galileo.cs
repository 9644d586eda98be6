using System.Text;

namespace GalileoTools.Cli.Tests;

/// <summary>The command under test.</summary>
internal static class Galileo
{
    /// <summary>The built program, for outside scripts: <c>GALILEO_EXECUTABLE</c>, or the one beside the tests.</summary>
    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("GALILEO_EXECUTABLE") ?? Path.Combine(AppContext.BaseDirectory, "galileo");

    /// <summary>Runs a command line in this process.</summary>
    public static Outcome Run(params string[] arguments) => Pipe("", arguments);

    /// <summary>Runs a command line in this process, with text on standard input.</summary>
    public static Outcome Pipe(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = Program.Run(arguments, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new Outcome(code, output.ToString(), error.ToString());
    }
}
