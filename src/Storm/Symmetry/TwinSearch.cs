namespace GalileoTools.Storm;

/// <summary>Finds the subtrees that Storm's symmetry reduction folds, rightly or not.</summary>
/// <remarks>
/// Where two siblings are not independent, Storm tries again with spare gates as leaves, and then matches those gates' inputs pair by pair.
/// It follows the dependencies and restrictions of everything below such an input, but not those of the input itself.
/// </remarks>
internal sealed class TwinSearch
{
    private readonly LoadedTree _tree;
    private readonly Effort _effort;
    private readonly int[] _colours;
    private readonly Subtrees _subtrees;
    private bool _hasStalled;
    private bool _hasGuessed;

    public TwinSearch(LoadedTree tree, Effort effort)
    {
        _tree = tree;
        _effort = effort;
        _colours = Colours.Of(tree);
        _subtrees = new Subtrees(tree, effort);
        var siblings = Enumerable.Range(0, tree.Count).Where(IsCandidate)
            .GroupBy(element => Hash(tree.Tree.Users[element].Distinct().Prepend(_colours[element])));
        foreach (var alike in siblings.Where(group => group.Skip(1).Any()).SelectMany(group => group.GroupBy(Signature)))
        {
            Classify([.. alike]);
        }
    }

    public List<Twins> Found { get; } = [];

    /// <summary>Siblings for which Storm tries so many pairings that it may never finish. They count as not folded.</summary>
    public List<(int First, int Second)> Stalls { get; } = [];

    /// <summary>Siblings that Storm folds in a way that cannot be foreseen, or that its tables cannot hold.</summary>
    public List<(int First, int Second)> Doubts { get; } = [];

    private static ulong Hash(IEnumerable<int> numbers) => numbers.Aggregate(0UL, (hash, number) => LabelledGraph.Mix(hash + (ulong)number + 1));

    private bool IsCandidate(int element) =>
        _tree[element].Kind.HasOutput() && element != _tree.Top
        && _tree.Tree.Users[element].All(user => _tree[user].Kind.IsStaticGate() || _tree[user].Kind is ElementKind.Mutex);

    /// <summary>Equal for siblings whose subtrees have the same colours.</summary>
    private ulong Signature(int element)
    {
        if (_tree[element].IsBasicEvent)
        {
            return 0;
        }

        var subtree = _subtrees.Of(element, stopsAtSpares: false) is { Length: > 0 } whole ? whole : _subtrees.Of(element, stopsAtSpares: true);
        return Hash(subtree.Length == 0 ? [-element] : subtree.Select(member => _colours[member]).Order());
    }

    private void Classify(List<int> siblings)
    {
        var isTaken = new HashSet<int>();
        foreach (var (place, first) in siblings.Index().Where(each => !isTaken.Contains(each.Item)))
        {
            List<(int Root, Dictionary<int, int> Pairing)> twins = [];
            foreach (var second in siblings.Skip(place + 1))
            {
                if (PairSiblings(first, second, twins.Count > 0 ? twins[0].Pairing : null) is { } pairing)
                {
                    twins.Add((second, pairing));
                    isTaken.Add(second);
                }
            }

            if (twins.Count > 0)
            {
                int[][] rows = [.. twins[0].Pairing.Keys.Order().Select(element => (int[])[element, .. twins.Select(twin => twin.Pairing[element])])];
                Found.Add(new Twins([first, .. twins.Select(twin => twin.Root)], rows));
            }
        }
    }

    private Dictionary<int, int>? PairSiblings(int first, int second, Dictionary<int, int>? earlier)
    {
        (_hasStalled, _hasGuessed) = (false, false);
        var pairing = Pair(first, second, mayShareSpares: true);
        var fitsTable = pairing is null || earlier is null || (pairing.Count == earlier.Count && pairing.Keys.All(earlier.ContainsKey));
        if (_hasStalled)
        {
            Stalls.Add((first, second));
        }
        else if (pairing is not null && (_hasGuessed || !fitsTable))
        {
            Doubts.Add((first, second));
        }

        return fitsTable ? pairing : null;
    }

    private Dictionary<int, int>? Pair(int first, int second, bool mayShareSpares)
    {
        _effort.Spend(1);
        if (first == _tree.Top || second == _tree.Top)
        {
            return null;
        }

        if (_tree[first].IsBasicEvent || _tree[second].IsBasicEvent)
        {
            return _colours[first] == _colours[second] ? new() { [first] = second } : null;
        }

        var sharesSpares = mayShareSpares && _subtrees.Of(first, false).Length + _subtrees.Of(second, false).Length == 0;
        var left = _subtrees.Of(first, sharesSpares);
        var pairings = new Pairings(_tree, _colours, left, _subtrees.Of(second, sharesSpares), _effort);
        if (left.Length == 0 || !pairings.AreAlike)
        {
            return null;
        }

        if (pairings.First() is { } plain && Completed(plain) is { } completed)
        {
            return completed;
        }

        _hasStalled |= pairings.AreMany;
        var others = pairings.AreMany ? [] : pairings.Others().Select(Completed).OfType<Dictionary<int, int>>().Take(2).ToList();
        _hasGuessed |= others.Count > 1;
        return others.FirstOrDefault();

        Dictionary<int, int>? Completed(Dictionary<int, int> pairing) => sharesSpares ? WithSpareInputs(pairing, left) : pairing;
    }

    private Dictionary<int, int>? WithSpareInputs(Dictionary<int, int> pairing, int[] subtree)
    {
        var inputs = subtree.Where(element => _tree[element].Kind is ElementKind.Spare)
            .SelectMany(gate => _tree[gate].Inputs.Zip(_tree[pairing[gate]].Inputs));
        foreach (var (left, right) in inputs.Where(pair => pair.First != pair.Second))
        {
            if (_tree.Parents[left].Length != 1 || _tree.Parents[right].Length != 1 || Pair(left, right, mayShareSpares: false) is not { } below)
            {
                return null;
            }

            foreach (var (element, counterpart) in below)
            {
                pairing.TryAdd(element, counterpart);
            }
        }

        return pairing;
    }
}
