namespace GalileoTools.Storm;

/// <summary>Numbers the elements by all that Storm compares before it matches them: the kind, the rates, the height and the counts of links.</summary>
internal static class Colours
{
    // Storm keeps only the lowest bits of a gate's counts.
    private const int InputBits = 511;
    private const int OtherBits = 63;

    public static int[] Of(LoadedTree tree)
    {
        var numbers = new Dictionary<Colour, int>();
        var colours = new int[tree.Count];
        for (var element = 0; element < tree.Count; element++)
        {
            var colour = tree[element].IsBasicEvent ? OfEvent(tree, element) : OfOther(tree, element);
            numbers.TryAdd(colour, numbers.Count);
            colours[element] = numbers[colour];
        }

        return colours;
    }

    private static Colour OfEvent(LoadedTree tree, int element) => new(ElementKind.BasicEvent, tree.Parents[element].Length, tree.Triggered[element].Length)
    {
        Rates = (tree.Rate(element, isActive: true).ToDouble(), tree.Rate(element, isActive: false).ToDouble()),
        Ties = (tree.Causes[element].Length, tree.Restrictions[element].Length),
        HasFailed = tree[element].FailsAtStart(),
    };

    private static Colour OfOther(LoadedTree tree, int element) =>
        new(tree[element].Kind, tree.Parents[element].Length & OtherBits, tree.Triggered[element].Length & OtherBits)
        {
            Shape = (tree[element].Inputs.Length & InputBits, tree.Ranks[element] & OtherBits),
        };

    private readonly record struct Colour(ElementKind Kind, int Parents, int Triggered)
    {
        public (double Active, double Dormant) Rates { get; init; }

        public (int Causes, int Restrictions) Ties { get; init; }

        public bool HasFailed { get; init; }

        public (int Inputs, int Rank) Shape { get; init; }
    }
}
