namespace GalileoTools.Cli;

internal static class NameList
{
    private const int NamesShown = 10;

    /// <summary>The names of some elements for a message, and the number of the rest.</summary>
    public static string Short(FaultTree tree, ImmutableArray<int> elements) =>
        string.Join(", ", elements.Take(NamesShown).Select(element => $"\"{tree[element].Name}\""))
            + (elements.Length > NamesShown ? $" and {elements.Length - NamesShown} more" : "");
}
