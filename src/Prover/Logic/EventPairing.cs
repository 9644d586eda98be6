namespace GalileoTools.Prover;

/// <summary>Guesses which basic events of two trees correspond. Only events with equal attributes are paired, each at most once.</summary>
internal sealed class EventPairing(FaultTree first, FaultTree second)
{
    private const int NameBits = 2048;
    private const int MostNamed = 100_000;

    private readonly EventClasses _classes = new(first.IsRepairable || second.IsRepairable);
    private readonly List<int> _firstEvents = Events(first);
    private readonly List<int> _secondEvents = Events(second);

    /// <summary>Whether an event is a constant: it never fails, and no dependency, spare gate or maintenance names it.</summary>
    public static bool IsIdle(FaultTree tree, int basicEvent) => tree[basicEvent].Distribution.NeverFails
        && tree.Users[basicEvent].All(user => tree[user].Kind is not (ElementKind.Dependency or ElementKind.Spare or ElementKind.Maintenance));

    /// <summary>For each element of the second tree its partner in the first, or -1. Each guess pairs all events of at least one tree.</summary>
    public IEnumerable<int[]> Candidates()
    {
        if (Pair(_firstEvents, _secondEvents, (tree, index) => tree[index].Name, NamesAbove(), (_, _) => null) is not { } byName)
        {
            yield break;
        }

        yield return byName;
        if (_firstEvents.Count == _secondEvents.Count && _firstEvents.DistinctBy(index => _classes.Of(first[index])).Count() < _firstEvents.Count
            && Pair(InCanonicalOrder(first), InCanonicalOrder(second), (_, _) => null) is { } byShape && !byShape.SequenceEqual(byName))
        {
            yield return byShape;
        }
    }

    private static bool IsVariable(FaultTree tree, int index) => tree[index].IsBasicEvent && !IsIdle(tree, index);

    private static List<int> Events(FaultTree tree) => [.. tree.BottomUp.Where(index => IsVariable(tree, index))];

    /// <summary>The events in an order that owes nothing to their names or to the order of lines and inputs.</summary>
    private static List<int> InCanonicalOrder(FaultTree tree) => [.. StandIn.CanonicalFormOf(tree).Order.Where(index => IsVariable(tree, index))];

    /// <summary>The names above an event that both trees have, as bits. That recognises merged events, whose own names differ.</summary>
    private Func<FaultTree, int, object?> NamesAbove()
    {
        var above = new Dictionary<FaultTree, BigInteger[]>();
        return (tree, index) => (above.GetValueOrDefault(tree) ?? (above[tree] = Collect(tree)))[index];

        BigInteger[] Collect(FaultTree tree)
        {
            var bits = new BigInteger[tree.Count];
            var shared = Names(first).Intersect(Names(second)).Index().ToDictionary(name => name.Item, name => name.Index % NameBits);
            foreach (var index in tree.Count > MostNamed ? [] : tree.BottomUp.Reverse())
            {
                var own = shared.TryGetValue(tree[index].Name, out var bit) ? bits[index] | (BigInteger.One << bit) : bits[index];
                foreach (var input in tree[index].Inputs)
                {
                    bits[input] |= own;
                }
            }

            return bits;
        }

        static IEnumerable<string> Names(FaultTree tree) =>
            tree.Elements.Take(MostNamed).Where(element => !element.IsBasicEvent).Select(element => element.Name);
    }

    /// <summary>Pairs events of one class that have the same key, in the given order, trying each kind of key on what the last one left.</summary>
    private int[]? Pair(List<int> firstEvents, List<int> secondEvents, params Func<FaultTree, int, object?>[] keys)
    {
        var partners = new int[second.Count];
        var isTaken = new bool[first.Count];
        var pairs = 0;
        Array.Fill(partners, -1);
        foreach (var key in keys)
        {
            var heads = new Dictionary<(int, object?), int>();
            var next = new int[first.Count];
            foreach (var index in Enumerable.Reverse(firstEvents).Where(index => !isTaken[index]))
            {
                var queue = (_classes.Of(first[index]), key(first, index));
                next[index] = heads.GetValueOrDefault(queue, -1);
                heads[queue] = index;
            }

            foreach (var index in secondEvents.Where(index => partners[index] < 0))
            {
                var queue = (_classes.Of(second[index]), key(second, index));
                if (heads.GetValueOrDefault(queue, -1) is var partner and >= 0)
                {
                    partners[index] = partner;
                    isTaken[partner] = true;
                    heads[queue] = next[partner];
                    pairs++;
                }
            }
        }

        return pairs == Math.Min(firstEvents.Count, secondEvents.Count) ? partners : null;
    }
}
