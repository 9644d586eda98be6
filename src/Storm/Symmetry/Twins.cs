namespace GalileoTools.Storm;

/// <summary>Subtrees that Storm takes for interchangeable.</summary>
/// <param name="Roots">Their roots, which are inputs of the same static gates.</param>
/// <param name="Rows">For each element of the first subtree, in ascending order: itself, and its counterpart in each of the others.</param>
internal sealed record Twins(int[] Roots, int[][] Rows)
{
    /// <summary>The element and counterpart pairs that exchange the first subtree with another.</summary>
    public IEnumerable<(int, int)> Pairs(int twin) => Rows.Select(row => (row[0], row[twin]));
}
