namespace GalileoTools.Storm;

/// <summary>The order in which Storm lays out twins: the largest first, but each after the twins inside it.</summary>
/// <remarks>Twins that are the copy of others, in another subtree of the twins around them, are left out.</remarks>
internal static class Nesting
{
    public static List<Twins> Order(IEnumerable<Twins> found, Effort effort)
    {
        List<Twins> ordered = [];
        AddAll([.. found.OrderBy(twins => twins.Rows.Length).ThenBy(twins => twins.Rows[0][0])], ordered, effort);
        return ordered;
    }

    /// <summary>Each level at least doubles the elements, so the recursion stays shallow.</summary>
    private static void AddAll(List<Twins> ascending, List<Twins> ordered, Effort effort)
    {
        while (ascending is [.., var outer])
        {
            ascending.RemoveAt(ascending.Count - 1);
            if (outer.Rows.Length > 1)
            {
                effort.Spend(ascending.Count);
                var members = outer.Rows.SelectMany(row => row).ToHashSet();
                var inner = ascending.FindAll(twins => members.Contains(twins.Roots[0]));
                ascending.RemoveAll(twins => members.Contains(twins.Roots[0]));
                AddAll(WithoutCopies(outer, inner), ordered, effort);
            }

            ordered.Add(outer);
        }
    }

    private static List<Twins> WithoutCopies(Twins outer, List<Twins> inner)
    {
        var rowOf = outer.Rows.ToDictionary(row => row[0]);
        var byFirstElement = inner.ToLookup(twins => twins.Rows[0][0]);
        HashSet<Twins> copies = [];
        foreach (var original in inner.Where(twins => twins.Rows.All(row => row.All(rowOf.ContainsKey))))
        {
            foreach (var twin in Enumerable.Range(1, outer.Roots.Length - 1))
            {
                var rows = Array.ConvertAll(original.Rows, row => Array.ConvertAll(row, element => rowOf[element][twin]));
                copies.UnionWith(byFirstElement[rows[0][0]].Where(other => other != original && AreEqual(other.Rows, rows)));
            }
        }

        return inner.FindAll(twins => !copies.Contains(twins));
    }

    private static bool AreEqual(int[][] one, int[][] other) =>
        one.Length == other.Length && one.Zip(other).All(rows => rows.First.SequenceEqual(rows.Second));
}
