namespace GalileoTools.Parser;

/// <summary>Finds what a mistyped word may have meant.</summary>
internal static class Suggestion
{
    private const int MostEdits = 2;
    private const int Longest = 200;

    /// <summary>The first of the candidates that are the fewest edits away, ignoring case, or null if none is close.</summary>
    public static T? Nearest<T>(string word, IEnumerable<T> candidates, Func<T, string> spell)
        where T : class
    {
        var best = (T?)null;
        var allowed = word.Length > Longest ? -1 : Math.Min(MostEdits, word.Length / 3);
        foreach (var candidate in candidates)
        {
            while (allowed >= 0 && IsWithin(word, spell(candidate), allowed))
            {
                best = candidate;
                allowed--;
            }
        }

        return best;
    }

    /// <summary>Whether that many insertions, deletions, replacements or swaps of neighbours make the words equal.</summary>
    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int edits)
    {
        if (Math.Abs(a.Length - b.Length) > edits)
        {
            return false;
        }

        while (!a.IsEmpty && !b.IsEmpty && char.ToUpperInvariant(a[0]) == char.ToUpperInvariant(b[0]))
        {
            a = a[1..];
            b = b[1..];
        }

        if (a.IsEmpty || b.IsEmpty || edits == 0)
        {
            return a.IsEmpty || b.IsEmpty;
        }

        var isSwap = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return IsWithin(a[1..], b[1..], edits - 1) || IsWithin(a[1..], b, edits - 1) || IsWithin(a, b[1..], edits - 1)
            || (isSwap && IsWithin(a[2..], b[2..], edits - 1));
    }
}
