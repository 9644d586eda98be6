using System.Diagnostics;

namespace GalileoTools.Cli.Tests;

/// <summary>A scratch copy of the examples, docs, benchmarks, cases and checkers, in which scripts run with <c>galileo</c> on the PATH.</summary>
internal sealed class Shell : IDisposable
{
    private readonly Scratch _scratch = new();

    public Shell() =>
        Run($"cp -r '{Places.Root}'/{{examples,docs,benchmarks}} . && mkdir tests && cp -r '{Places.Root}'/tests/{{cases,oracle}} tests").Succeeded();

    public Outcome Run(string script, string shell = "bash") => Outside.Run(new ProcessStartInfo(shell, ["-e", "-o", "pipefail", "-c", script])
    {
        WorkingDirectory = _scratch.Folder,
        Environment =
        {
            ["PATH"] = string.Join(':', Path.GetDirectoryName(Galileo.Executable), Places.InRoot("tests/stand-ins"), Environment.GetEnvironmentVariable("PATH")),
            ["GALILEO_SHARED"] = Places.Shared,
            ["HOME"] = _scratch.Folder,
        },
    });

    public void Dispose() => _scratch.Dispose();
}
