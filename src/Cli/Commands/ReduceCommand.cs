using System.CommandLine;

namespace GalileoTools.Cli;

internal static class ReduceCommand
{
    public static Command Create(Terminal terminal) => new("reduce");
}
