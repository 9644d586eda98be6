namespace GalileoTools.Exporters;

/// <summary>The reliability block diagram of a tree: it works exactly while the top event has not happened.</summary>
/// <remarks>
/// A block that occurs in several places is held once, so the diagram is no larger than the tree.
/// Distinct components, standby blocks and dynamic blocks fail independently of each other, the parts of a standby block aside.
/// </remarks>
/// <param name="Name">The tree's top event.</param>
/// <param name="Blocks">Each block after its parts. The last is the whole system.</param>
/// <param name="Warnings">Names the dynamic blocks.</param>
internal sealed record BlockDiagram(string Name, ImmutableArray<Block> Blocks, ImmutableArray<Diagnostic> Warnings)
{
    private const int WarningsShown = 20;

    public int Root => Blocks.Length - 1;

    public static BlockDiagram Of(FaultTree tree)
    {
        var lowering = new Lowering(tree, "a block diagram");
        lowering.WithoutIdleConstraints();
        lowering.WithoutTransientEvents();
        lowering.WithoutStaticDependencies();
        var blocks = new BlockBuilder(lowering.Tree).Build();
        var opaque = blocks.Where(block => block.Kind is BlockKind.Dynamic).ToList();
        var warnings = opaque.Take(WarningsShown).Select((block, place) => new Diagnostic(
            Severity.Warning,
            Codes.DynamicBlock,
            $"\"{block.Name}\" is dynamic ({block.Label}), so the diagram shows it as one block"
                + (place == WarningsShown - 1 && opaque.Count > WarningsShown ? $", as it does {opaque.Count - WarningsShown} more modules" : ""),
            block.Module![block.Module.Top].Span));
        return new BlockDiagram(tree.TopEvent, blocks, [.. warnings]);
    }
}
