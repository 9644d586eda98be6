namespace GalileoTools.Analysis.Cuts;

/// <summary>The order in which people expect cuts: shortest first, and then by the places of their events in the file.</summary>
internal static class CutOrder
{
    private const int MostSorted = 2_000;
    private const int MostRanked = 24;

    public static Comparer<Cut> Comparer { get; } = Comparer<Cut>.Create((first, second) => first.Members.Length != second.Members.Length
        ? first.Members.Length - second.Members.Length
        : first.Members.Span.SequenceCompareTo(second.Members.Span));

    /// <summary>Sorts distinct numbers. A few are each put where the count of smaller ones says, which has no branch to mispredict.</summary>
    public static void SortMembers(ReadOnlySpan<int> set, Span<int> sorted)
    {
        if (set.Length > MostRanked)
        {
            set.CopyTo(sorted);
            sorted.Sort();
            return;
        }

        foreach (var member in set)
        {
            var rank = 0;
            foreach (var other in set)
            {
                rank += (other - member) >>> 31;
            }

            sorted[rank] = member;
        }
    }

    /// <summary>Sorts the first cuts of each length, and passes on the rest as they come, so that a list of any size is still a stream.</summary>
    public static IEnumerable<Cut> SortShortLists(IEnumerable<Cut> shortestFirst)
    {
        using var cuts = shortestFirst.GetEnumerator();
        for (var hasMore = cuts.MoveNext(); hasMore;)
        {
            var length = cuts.Current.Members.Length;
            var first = new List<Cut>();
            for (; hasMore && cuts.Current.Members.Length == length && first.Count < MostSorted; hasMore = cuts.MoveNext())
            {
                first.Add(cuts.Current with { Members = cuts.Current.Members.ToArray() });
            }

            foreach (var cut in first.Order(Comparer))
            {
                yield return cut;
            }

            for (; hasMore && cuts.Current.Members.Length == length; hasMore = cuts.MoveNext())
            {
                yield return cuts.Current;
            }
        }
    }
}
