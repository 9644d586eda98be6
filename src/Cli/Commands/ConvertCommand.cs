using System.CommandLine;

namespace GalileoTools.Cli;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal) => new("convert");
}
