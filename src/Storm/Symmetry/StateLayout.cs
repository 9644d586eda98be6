namespace GalileoTools.Storm;

/// <summary>Stretches of a state that Storm sorts, so that it meets only one arrangement of them.</summary>
/// <param name="Twins">The twins that they hold, or of which they hold a copy.</param>
/// <param name="Length">The bits of each.</param>
/// <param name="Starts">The first bit of each.</param>
internal sealed record SortedBlocks(Twins Twins, int Length, int[] Starts);

/// <summary>Where in a state Storm keeps each element.</summary>
/// <remarks>
/// An element has two bits, "failed" and "cannot fail". An input of a spare gate has a third, "active".
/// A spare gate has further ones for the place of the input in use. Twins lie side by side, with their elements in the same order.
/// </remarks>
internal sealed class StateLayout
{
    private const int Unplaced = -1;

    private readonly LoadedTree _tree;

    /// <summary>The twins come in their <see cref="Nesting"/> order.</summary>
    public StateLayout(LoadedTree tree, List<Twins> ordered)
    {
        _tree = tree;
        NoPlace = tree.SpareGates.Select(gate => tree[gate].Inputs.Length).DefaultIfEmpty().Max() + 1;
        PlaceBits = BitOperations.Log2((uint)NoPlace) + 1;
        Starts = new int[tree.Count];
        Array.Fill(Starts, Unplaced);
        ordered.ForEach(Place);
        foreach (var element in Enumerable.Range(0, tree.Count).Where(element => Starts[element] == Unplaced))
        {
            Append(element);
        }

        CopyInnerBlocks();
    }

    /// <summary>The first bit of each element.</summary>
    public int[] Starts { get; }

    public int Bits { get; private set; }

    public int PlaceBits { get; }

    /// <summary>The place of a spare gate that uses no input any more.</summary>
    public int NoPlace { get; }

    /// <summary>In the order in which they are sorted.</summary>
    public List<SortedBlocks> Blocks { get; } = [];

    public int Width(int element) => 2 + (_tree.IsSpareInput(element) ? 1 : 0) + (_tree[element].Kind is ElementKind.Spare ? PlaceBits : 0);

    private void Append(int element)
    {
        Starts[element] = Bits;
        Bits += Width(element);
    }

    private void Place(Twins twins)
    {
        var start = Bits;
        foreach (var element in twins.Rows.Select(row => row[0]))
        {
            if (Starts[element] == Unplaced)
            {
                Append(element);
            }

            start = Math.Min(start, Starts[element]);
        }

        var length = Bits - start;
        foreach (var row in twins.Rows.Where(row => Starts[row[1]] == Unplaced))
        {
            for (var twin = 1; twin < row.Length; twin++)
            {
                Starts[row[twin]] = Starts[row[0]] + (twin * length);
                Bits += Width(row[0]);
            }
        }

        Blocks.Add(new SortedBlocks(twins, length, [.. twins.Roots.Select((_, twin) => start + (twin * length))]));
    }

    /// <summary>Blocks inside the first of some others are sorted in each of those too, but only one level up.</summary>
    private void CopyInnerBlocks()
    {
        List<SortedBlocks> placed = [.. Blocks];
        Blocks.Clear();
        foreach (var (index, inner) in placed.Index())
        {
            Blocks.Add(inner);
            var (first, end) = (inner.Starts[0], inner.Starts[0] + inner.Length);
            var around = placed.FindIndex(index + 1, outer => outer.Starts[0] <= first && end < outer.Starts[0] + outer.Length);
            var shifts = around < 0 ? [] : placed[around].Starts.Skip(1).Select(start => start - placed[around].Starts[0]);
            Blocks.AddRange(shifts.Select(shift => inner with { Starts = Array.ConvertAll(inner.Starts, start => start + shift) }));
        }
    }
}
