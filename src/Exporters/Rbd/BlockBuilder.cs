namespace GalileoTools.Exporters;

/// <summary>Turns each gate into its dual: an OR into a series, an AND into a parallel block.</summary>
internal sealed class BlockBuilder(FaultTree tree)
{
    private readonly List<Block> _blocks = [];

    public ImmutableArray<Block> Build()
    {
        var parts = new DynamicParts(tree);
        var blockOf = new int[tree.Count];
        var isShown = Reachable.From(tree, [tree.Top], ShownInputs);
        foreach (var index in GraphOrder.Below(tree, [tree.Top]).Where(index => isShown[index]))
        {
            blockOf[index] = parts.PieceAt(index) is { } piece ? Piece(piece) : Of(tree[index], Inputs(index));
        }

        return [.. _blocks];

        IEnumerable<int> ShownInputs(int gate) =>
            parts.PieceAt(gate) is null ? tree[gate].Inputs.Where(input => parts.GroupAt(gate, input) is null) : [];

        ImmutableArray<int> Inputs(int gate)
        {
            HashSet<FaultTree>? placed = null;
            return
            [
                .. tree[gate].Inputs.Where(input => parts.GroupAt(gate, input) is not { } group || (placed ??= []).Add(group))
                    .Select(input => parts.GroupAt(gate, input) is { } group ? Piece(group) : blockOf[input]),
            ];
        }
    }

    /// <summary>Whether the piece is a spare gate with spares of its own, and holds nothing else that is dynamic but further such gates.</summary>
    private static bool IsStandby(FaultTree piece) =>
        piece[piece.Top].Kind is ElementKind.Spare
        && GraphOrder.Below(piece, [piece.Top]).Length == piece.Count
        && piece.Elements.All(element => element.Kind switch
        {
            ElementKind.Spare => element.Inputs.All(input => piece.Users[input].Count == 1),
            _ => element.Kind < ElementKind.Pand,
        });

    private int Piece(FaultTree piece)
    {
        if (!IsStandby(piece))
        {
            var keywords = piece.Elements.Where(element => element.Kind >= ElementKind.Pand).OrderBy(element => element.Kind)
                .Select(element => element.Kind is ElementKind.Spare ? "spare" : GalileoKeywords.Of(element));
            return Add(new Block(BlockKind.Dynamic, piece.TopEvent, []) { Module = piece, Label = string.Join(", ", keywords.Distinct()) });
        }

        var blockOf = new int[piece.Count];
        foreach (var index in piece.BottomUp)
        {
            blockOf[index] = Of(piece[index], [.. piece[index].Inputs.Select(input => blockOf[input])]);
        }

        return blockOf[piece.Top];
    }

    private int Of(Element element, ImmutableArray<int> parts) => element.Kind switch
    {
        ElementKind.BasicEvent => Add(new Block(BlockKind.Component, element.Name, []) { Event = element }),
        ElementKind.Or => Add(BlockKind.Series, element.Name, parts),
        ElementKind.And or ElementKind.Inhibit => Add(BlockKind.Parallel, element.Name, parts),
        ElementKind.Vote when element.Threshold == 1 => Add(BlockKind.Series, element.Name, parts),
        ElementKind.Vote when element.Threshold == parts.Length => Add(BlockKind.Parallel, element.Name, parts),
        ElementKind.Vote => Add(new Block(BlockKind.KOutOfN, element.Name, parts) { Required = parts.Length - element.Threshold + 1 }),
        ElementKind.Not => Add(BlockKind.Complement, element.Name, parts),
        ElementKind.Nand => Add(BlockKind.Complement, element.Name, [Add(BlockKind.Parallel, "", parts)]),
        ElementKind.Nor => Add(BlockKind.Complement, element.Name, [Add(BlockKind.Series, "", parts)]),
        ElementKind.Iff => Add(BlockKind.Series, element.Name, [Add(BlockKind.Parallel, "", parts), Complement(Add(BlockKind.Series, "", parts))]),
        ElementKind.Xor => Parity(element.Name, parts),
        _ => Add(BlockKind.Standby, element.Name, parts),
    };

    /// <summary>Works while an even number of parts have failed: two parts both work or both do not, and so on along the list.</summary>
    private int Parity(string name, ImmutableArray<int> parts)
    {
        var even = parts.Length == 1 ? Add(BlockKind.Series, name, parts) : parts[0];
        for (var place = 1; place < parts.Length; place++)
        {
            var both = Add(BlockKind.Series, "", [even, parts[place]]);
            var neither = Add(BlockKind.Series, "", [Complement(even), Complement(parts[place])]);
            even = Add(BlockKind.Parallel, place == parts.Length - 1 ? name : "", [both, neither]);
        }

        return even;
    }

    private int Complement(int part) => Add(BlockKind.Complement, "", [part]);

    private int Add(BlockKind kind, string name, ImmutableArray<int> parts) => Add(new Block(kind, name, parts));

    private int Add(Block block)
    {
        _blocks.Add(block);
        return _blocks.Count - 1;
    }
}
