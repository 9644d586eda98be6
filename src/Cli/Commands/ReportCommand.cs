using System.CommandLine;

namespace GalileoTools.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal) => new("report");
}
