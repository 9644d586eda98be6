using System.CommandLine;

namespace GalileoTools.Cli;

internal static class Choice
{
    /// <summary>An option that takes one of a few words, the first being its default.</summary>
    public static Option<string> Of(string name, string description, params string[] words) =>
        new Option<string>(name) { Description = description, DefaultValueFactory = _ => words[0] }.AcceptOnlyFromAmong(words);
}
