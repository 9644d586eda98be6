namespace GalileoTools.Storm;

/// <summary>The ways to pair the elements of two subtrees that Storm accepts.</summary>
/// <remarks>
/// It pairs the elements of each colour in the order of their numbers, and tries all other orders if that fails.
/// It compares the inputs of ordered gates, but not those of AND, OR and voting gates, nor the dependents of dependencies.
/// </remarks>
internal sealed class Pairings(LoadedTree tree, int[] colours, int[] left, int[] right, Effort effort)
{
    /// <summary>Storm gets through this many pairings in a few milliseconds.</summary>
    private const int MostTries = 2_000;

    private readonly HashSet<int> _right = [.. right];
    private readonly List<(int[] Left, int[] Right)> _classes = Classes(colours, left, right);

    /// <summary>Whether both have as many elements of each colour.</summary>
    public bool AreAlike => _classes.Sum(same => same.Left.Length) == _right.Count && _classes.All(same => same.Left.Length == same.Right.Length);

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

    private static List<(int[], int[])> Classes(int[] colours, int[] left, int[] right)
    {
        var partners = right.ToLookup(element => colours[element]);
        return [.. left.GroupBy(element => colours[element]).Select(same => (same.ToArray(), partners[same.Key].ToArray()))];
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
        effort.Spend(_right.Count);
        return _classes.SelectMany(same => same.Left.Zip(same.Right)).ToDictionary();
    }

    private bool IsAccepted(Dictionary<int, int> pairing) =>
        pairing.All(pair => pair.Key != tree.Top && pair.Value != tree.Top && Match(tree[pair.Key], tree[pair.Value], pairing));

    private bool Match(Element one, Element other, Dictionary<int, int> pairing) => one.Kind switch
    {
        ElementKind.BasicEvent => true,
        ElementKind.Dependency => one.Probability == other.Probability
            && pairing.GetValueOrDefault(one.Inputs[0], -1) == other.Inputs[0] && one.Inputs[1] != other.Inputs[1],
        ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Mutex =>
            one.Threshold == other.Threshold && !one.Inputs.Where(pairing.ContainsKey).ToHashSet().SetEquals(other.Inputs.Where(_right.Contains)),
        _ => one.Inputs.Zip(other.Inputs).All(pair => pairing.GetValueOrDefault(pair.First, -1) == (_right.Contains(pair.Second) ? pair.Second : -1)),
    };
}
