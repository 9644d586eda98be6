using System.CommandLine;

namespace GalileoTools.Cli;

internal static class FormulaCommand
{
    public static Command Create(Terminal terminal) => new("formula");
}
