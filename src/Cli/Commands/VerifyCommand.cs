using System.CommandLine;

namespace GalileoTools.Cli;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal) => new("verify");
}
