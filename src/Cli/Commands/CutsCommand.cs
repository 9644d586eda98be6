using System.CommandLine;

namespace GalileoTools.Cli;

internal static class CutsCommand
{
    public static Command Create(Terminal terminal) => new("cuts");
}
