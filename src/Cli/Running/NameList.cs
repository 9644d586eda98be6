namespace GalileoTools.Cli;

internal static class NameList
{
    private const int NamesShown = 10;

    /// <summary>Some names for a message, and the number of the rest.</summary>
    public static string Short(ImmutableArray<string> names) => string.Join(", ", names.Take(NamesShown).Select(name => $"\"{name}\""))
        + (names.Length > NamesShown ? $" and {names.Length - NamesShown} more" : "");
}
