namespace GalileoTools.Storm;

/// <summary>Numbers the elements by all that Storm compares before it matches them: kind, rates, height and counts of links.</summary>
internal static class Colours
{
    // Storm keeps only the lowest bits of a gate's counts.
    private const int InputBits = 511;
    private const int OtherBits = 63;

    public static int[] Of(LoadedTree tree)
    {
        var numbers = new Dictionary<object, int>();
        var colours = new int[tree.Count];
        for (var element = 0; element < tree.Count; element++)
        {
            var colour = tree[element].IsBasicEvent ? OfEvent(tree, element) : OfOther(tree, element);
            numbers.TryAdd(colour, numbers.Count);
            colours[element] = numbers[colour];
        }

        return colours;
    }

    private static object OfEvent(LoadedTree tree, int element) => new
    {
        Rates = (tree.Rate(element, isActive: true).ToDouble(), tree.Rate(element, isActive: false).ToDouble()),
        Links = (tree.Parents[element].Length, tree.Triggered[element].Length, tree.Causes[element].Length, tree.Restrictions[element].Length),
        HasFailed = tree[element].FailsAtStart(),
    };

    private static object OfOther(LoadedTree tree, int element) => new
    {
        Shape = (tree[element].Kind, tree[element].Inputs.Length & InputBits, tree.Ranks[element] & OtherBits),
        Links = (tree.Parents[element].Length & OtherBits, tree.Triggered[element].Length & OtherBits),
    };
}
