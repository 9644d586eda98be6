using System.CommandLine;

namespace GalileoTools.Cli;

internal static class ImportanceCommand
{
    public static Command Create(Terminal terminal) => new("importance");
}
