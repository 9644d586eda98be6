using System.CommandLine;

namespace GalileoTools.Cli;

internal static class FormatCommand
{
    public static Command Create(Terminal terminal) => new("fmt");
}
