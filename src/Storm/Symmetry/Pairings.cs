namespace GalileoTools.Storm;

/// <summary>The ways to pair the elements of two subtrees that Storm accepts.</summary>
/// <remarks>
/// It pairs the elements of each colour in the order of their numbers, and tries all other orders if that fails.
/// It compares the inputs of ordered gates, but not those of AND, OR and voting gates, nor the dependents of dependencies.
/// </remarks>
internal sealed class Pairings
{
    /// <summary>Storm gets through this many pairings in a few milliseconds.</summary>
    private const int MostTries = 2_000;

    private readonly LoadedTree _tree;
    private readonly Effort _effort;
    private readonly HashSet<int> _right;
    private readonly List<(int[] Left, int[] Right)> _classes = [];

    public Pairings(LoadedTree tree, int[] colours, int[] left, int[] right, Effort effort)
    {
        (_tree, _effort) = (tree, effort);
        _right = [.. right];
        var partners = right.ToLookup(element => colours[element]);
        _classes.AddRange(left.GroupBy(element => colours[element]).Select(same => (same.ToArray(), partners[same.Key].ToArray())));
        AreAlike = left.Length == right.Length && _classes.TrueForAll(same => same.Left.Length == same.Right.Length);
    }

    /// <summary>Whether both have as many elements of each colour.</summary>
    public bool AreAlike { get; }

    /// <summary>Whether trying all orders would keep Storm busy. Their number is a product of factorials.</summary>
    public bool AreMany => _classes.Sum(same => Enumerable.Range(1, same.Left.Length).Sum(factor => Math.Log(factor))) > Math.Log(MostTries);

    /// <summary>The pairing by numbers, if Storm accepts it.</summary>
    public Dictionary<int, int>? First() => Current() is var pairing && IsAccepted(pairing) ? pairing : null;

    /// <summary>The accepted ones among all others. Which of them Storm meets first depends on its hash tables.</summary>
    public IEnumerable<Dictionary<int, int>> Others()
    {
        while (_classes.Exists(same => Permute(same.Right)))
        {
            if (Current() is var pairing && IsAccepted(pairing))
            {
                yield return pairing;
            }
        }
    }

    /// <summary>Puts the items in the next order. After the last, it returns false and they are ascending again.</summary>
    private static bool Permute(int[] items)
    {
        var tail = items.Length - 1;
        while (tail > 0 && items[tail - 1] > items[tail])
        {
            tail--;
        }

        items.AsSpan(tail).Reverse();
        if (tail > 0)
        {
            var next = Array.FindIndex(items, tail, item => item > items[tail - 1]);
            (items[tail - 1], items[next]) = (items[next], items[tail - 1]);
        }

        return tail > 0;
    }

    private Dictionary<int, int> Current()
    {
        _effort.Spend(_right.Count);
        return _classes.SelectMany(same => same.Left.Zip(same.Right)).ToDictionary();
    }

    private bool IsAccepted(Dictionary<int, int> pairing) =>
        pairing.All(pair => pair.Key != _tree.Top && pair.Value != _tree.Top && Match(_tree[pair.Key], _tree[pair.Value], pairing));

    private bool Match(Element left, Element right, Dictionary<int, int> pairing) => left.Kind switch
    {
        ElementKind.BasicEvent => true,
        ElementKind.Dependency =>
            left.Probability == right.Probability && pairing.GetValueOrDefault(left.Inputs[0], -1) == right.Inputs[0] && left.Inputs[1] != right.Inputs[1],
        ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Mutex =>
            left.Threshold == right.Threshold && !left.Inputs.Where(pairing.ContainsKey).ToHashSet().SetEquals(right.Inputs.Where(_right.Contains)),
        _ => left.Inputs.Zip(right.Inputs).All(inputs => pairing.GetValueOrDefault(inputs.First, -1) == (_right.Contains(inputs.Second) ? inputs.Second : -1)),
    };
}
