namespace GalileoTools.Storm;

internal enum FoldFaultKind
{
    /// <summary>The twins are not interchangeable, or not in the way in which Storm pairs their elements.</summary>
    Unsound,

    /// <summary>One of the blocks has 64 bits or more and ends where a machine word does. Storm then copies the next word with it.</summary>
    Garbled,

    /// <summary>Storm tries so many pairings that it may never finish.</summary>
    Stalling,
}

/// <summary>Two siblings whose subtrees Storm's symmetry reduction gets wrong.</summary>
internal readonly record struct FoldFault(FoldFaultKind Kind, int First, int Second);

/// <summary>What Storm's symmetry reduction does to a tree.</summary>
internal sealed class Folding
{
    private readonly LoadedTree _tree;

    public Folding(LoadedTree tree, Effort effort)
    {
        _tree = tree;
        var search = new TwinSearch(tree, effort);
        Twins = search.Found;
        Faults.AddRange(Twins.SelectMany(Unsound));
        Faults.AddRange(search.Doubts.Select(pair => new FoldFault(FoldFaultKind.Unsound, pair.First, pair.Second)));
        Faults.AddRange(search.Stalls.Select(pair => new FoldFault(FoldFaultKind.Stalling, pair.First, pair.Second)));
        Layout = new StateLayout(tree, Nesting.Order(Twins, effort));
        var misplaced = Misplaced();
        if (Faults.Count == 0)
        {
            Faults.AddRange(misplaced.Select(blocks => At(FoldFaultKind.Unsound, blocks)).Distinct());
        }

        Faults.AddRange(Layout.Blocks.Where(IsGarbled).Select(blocks => At(FoldFaultKind.Garbled, blocks)).Distinct());
        if (misplaced.Count > 0)
        {
            Layout = new StateLayout(tree, []);
        }
    }

    /// <summary>All that Storm finds, also those that are copies of others.</summary>
    public List<Twins> Twins { get; }

    /// <summary>Storm's layout; or one without twins, if that would put two elements on one bit.</summary>
    public StateLayout Layout { get; }

    public List<FoldFault> Faults { get; } = [];

    private static FoldFault At(FoldFaultKind kind, SortedBlocks blocks) => new(kind, blocks.Twins.Roots[0], blocks.Twins.Roots[1]);

    private static bool IsGarbled(SortedBlocks blocks) =>
        blocks.Length >= Bits.Word && Array.Exists(blocks.Starts, start => (start + blocks.Length) % Bits.Word == 0);

    private IEnumerable<FoldFault> Unsound(Twins twins) =>
        from twin in Enumerable.Range(1, twins.Roots.Length - 1)
        where !Automorphism.Holds(_tree.Tree, twins.Pairs(twin))
        select new FoldFault(FoldFaultKind.Unsound, twins.Roots[0], twins.Roots[twin]);

    /// <summary>The blocks that hold other bits than those of their twins, where twins overlap or their inner twins do not correspond.</summary>
    private List<SortedBlocks> Misplaced() => Layout.Blocks.FindAll(blocks =>
    {
        var rows = blocks.Twins.Rows;
        var start = rows.Min(row => Layout.Starts[row[0]]);
        return rows.Sum(row => Layout.Width(row[0])) != blocks.Length || !Array.TrueForAll(rows, row => row.Index().All(each =>
            Layout.Width(each.Item) == Layout.Width(row[0])
            && Layout.Starts[row[0]] - start < blocks.Length
            && Layout.Starts[each.Item] == Layout.Starts[row[0]] + (each.Index * blocks.Length)));
    });
}
