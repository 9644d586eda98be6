namespace GalileoTools.Prover;

/// <summary>Makes one event of exponential events that nothing can tell apart, also below dynamic gates and restrictions.</summary>
/// <remarks>
/// Call an OR an outlet if anything but an OR uses it. Events that only ORs use, and that reach the same outlets through ORs,
/// show nothing but their first failure, whose rate is the sum of theirs. They are connected, and so dormant or active together.
/// </remarks>
internal static class EventMerging
{
    private const int MostOutlets = 1000;

    public static FaultTree Apply(FaultTree tree)
    {
        var outlets = Outlets(tree);
        var candidates = Enumerable.Range(0, tree.Count).Where(index =>
            tree[index] is { IsBasicEvent: true, Distribution: Distribution.Exponential { NeverFails: false } }
                && outlets[index] is { Length: > 0 } own && !own.Contains(index));
        var sameOutlets = EqualityComparer<int[]>.Create((a, b) => a!.SequenceEqual(b!), gates => gates.Aggregate(0, HashCode.Combine));
        var groups = candidates.GroupBy(index => outlets[index]!, sameOutlets).Where(group => group.Count() > 1).ToList();
        var revision = new TreeRevision(tree);
        foreach (var group in groups)
        {
            var (active, dormant) = (Quantity.Zero, Quantity.Zero);
            foreach (var index in group)
            {
                var rate = ((Distribution.Exponential)tree[index].Distribution).Rate;
                (active, dormant) = (active + rate, dormant + (rate * tree[index].Dormancy));
                revision[index] = Element.Event(tree[index].Name, Distribution.Never);
            }

            var dormancy = active.IsZero ? 1 : dormant / active;
            revision[group.First()] = Element.Event(tree[group.First()].Name, new Distribution.Exponential(active), dormancy);
        }

        return groups.Count > 0 && revision.Finish(tree.Top) is { } merged ? NormalForm.Of(merged) : tree;
    }

    /// <summary>For each event and OR, the outlets that it reaches, in ascending order; null where they are too many. It may be one itself.</summary>
    private static int[]?[] Outlets(FaultTree tree)
    {
        var outlets = new int[]?[tree.Count];
        foreach (var index in tree.BottomUp.Reverse().Where(index => tree[index].Kind is ElementKind.BasicEvent or ElementKind.Or))
        {
            var above = tree.Users[index].Select(user => tree[user].Kind is ElementKind.Or ? outlets[user] : [index]).ToList();
            if (index == tree.Top)
            {
                above.Add([index]);
            }

            outlets[index] = Union(above) is { Length: <= MostOutlets } reached ? reached : null;
        }

        return outlets;

        static int[]? Union(List<int[]?> sets) => sets switch
        {
            [var only] => only,
            _ => sets.Contains(null) ? null : [.. sets.SelectMany(gates => gates!).Distinct().Order()],
        };
    }
}
