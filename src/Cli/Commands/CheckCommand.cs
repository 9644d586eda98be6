using System.CommandLine;

namespace GalileoTools.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal) => new("check");
}
