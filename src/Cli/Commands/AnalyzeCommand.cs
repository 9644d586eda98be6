using System.CommandLine;

namespace GalileoTools.Cli;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal) => new("analyze");
}
