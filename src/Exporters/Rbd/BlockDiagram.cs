using GalileoTools.Storm;

namespace GalileoTools.Exporters;

/// <summary>The reliability block diagram of a tree: it works exactly while the top event has not happened.</summary>
/// <remarks>
/// A block that occurs in several places is held once, so the diagram is no larger than the tree.
/// Distinct components, standby blocks and dynamic blocks fail independently of each other, the parts of a standby block aside.
/// </remarks>
internal sealed class BlockDiagram
{
    private const int WarningsShown = 20;

    private BlockDiagram(Lowering lowering, string name, ImmutableArray<Block> blocks, bool isDftCalc)
    {
        var listings = new int[blocks.Length];
        foreach (var part in blocks.SelectMany(block => block.Parts))
        {
            listings[part]++;
        }

        List<Element> elements = [.. blocks.SelectMany(block => block.Module?.Elements ?? (block.Event is { } element ? [element] : []))];
        IsRepairable = elements.Exists(element => element.HasRepair);
        if (!IsRepairable)
        {
            RefuseCarriedChance(elements);
        }

        Name = name;
        Blocks = [.. blocks.Select((block, index) => listings[index] > 1 ? block with { IsRepeated = true } : block)];
        Parameters = lowering.Parameters;
        Settings = [.. SettingsFor(elements, lowering.SimultaneousDependencies, isDftCalc)];
        lowering.Warn(DynamicWarnings(blocks));
        (_, Renamings, Warnings, _) = lowering.Finish((_, _) => { });
    }

    /// <summary>The tree's top event.</summary>
    public string Name { get; }

    /// <summary>Each block after its parts. The last is the whole system.</summary>
    public ImmutableArray<Block> Blocks { get; }

    public int Root => Blocks.Length - 1;

    public bool IsRepairable { get; }

    public ImmutableArray<string> Parameters { get; }

    /// <summary>What a reader must know besides the blocks: when dependents fail, and whose repair is meant.</summary>
    public ImmutableArray<(string Key, string Value)> Settings { get; }

    public ImmutableArray<Renaming> Renamings { get; }

    /// <summary>Names the dynamic blocks.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; }

    /// <summary>The diagram with the tree's own structure.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="isDftCalc">Whether it was read in DFTCalc's dialect.</param>
    public static BlockDiagram Of(FaultTree tree, bool isDftCalc = false)
    {
        var lowering = Readable(tree);
        lowering.WithoutIdleConstraints();
        lowering.WithoutTransientEvents();
        lowering.WithoutStaticDependencies();
        return new BlockDiagram(lowering, tree.TopEvent, new BlockBuilder(lowering.Tree).Build(), isDftCalc);
    }

    /// <summary>The flat form: a series of the minimal cut sets, each a parallel block.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="cutSets">Its minimal cut sets, as indices of its basic events.</param>
    /// <param name="isDftCalc">Whether it was read in DFTCalc's dialect.</param>
    public static BlockDiagram Flat(FaultTree tree, IReadOnlyList<int[]> cutSets, bool isDftCalc)
    {
        var lowering = Readable(tree);
        var events = cutSets.SelectMany(cutSet => cutSet).Distinct().ToList();
        var blockOf = events.Index().ToDictionary(each => each.Item, each => each.Index);
        var top = lowering[tree.Top].Name;
        var name = blockOf.ContainsKey(tree.Top) ? lowering.FreshName($"{top}_flat") : top;
        ImmutableArray<Block> blocks =
        [
            .. events.Select(index => new Block(BlockKind.Component, lowering[index].Name, []) { Event = lowering[index] }),
            .. cutSets.Select(cutSet => new Block(BlockKind.Parallel, "", [.. cutSet.Select(index => blockOf[index])])),
            new Block(BlockKind.Series, name, [.. Enumerable.Range(events.Count, cutSets.Count)]),
        ];
        return new BlockDiagram(lowering, tree.TopEvent, blocks, isDftCalc);
    }

    public static bool IsIdentifier(string name) =>
        name is [var first, ..] && !char.IsDigit(first) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');

    /// <summary>Renames what could not be read back. The parameter of an Open-PSA event, such as <c>e-1</c>, can be, as that event's own.</summary>
    private static Lowering Readable(FaultTree tree)
    {
        var lowering = new Lowering(tree, "a block diagram");
        lowering.WithNames(element => element.Name.Length == 0 ? "_" : element.Name);
        if (!tree.Parameters.All(IsIdentifier) && !(tree.IsStatic && tree.Parameters.All(IsDotted) && tree.Elements.All(UsesOnlyOwn)))
        {
            lowering.WithParameterNames(name => IsIdentifier(name) ? name : StormNames.Identifier(name));
        }

        return lowering;

        static bool IsDotted(string name) => name is not ['-' or '.', ..] && IsIdentifier(name.Replace('-', '_').Replace('.', '_'));

        static bool UsesOnlyOwn(Element element) =>
            element.Quantities().SelectMany(quantity => quantity.Parameters).All(IsIdentifier)
            || element == Element.Event(element.Name, new Distribution.Probability(Quantity.Parameter(element.Name))) with { Span = element.Span };
    }

    /// <summary>DFTCalc's <c>prob</c> beside a rate stays an attribute only in a repairable tree.</summary>
    private static void RefuseCarriedChance(List<Element> elements)
    {
        if (elements.Find(element => element.Details.Attributes.Any(attribute => attribute.Key == "prob")) is { } carrier)
        {
            var message = $"a block diagram has no place for the prob= of \"{carrier.Name}\", since the repair in the tree is no part of it";
            throw new RefusalException(message, carrier.Span);
        }
    }

    private IEnumerable<(string, string)> SettingsFor(List<Element> elements, bool isSimultaneous, bool isDftCalc)
    {
        if (elements.Exists(element => element.Kind is ElementKind.Dependency))
        {
            yield return ("fdep", isSimultaneous ? "simultaneous" : "storm");
        }

        if (IsRepairable)
        {
            yield return ("dialect", isDftCalc ? "dftcalc" : "storm");
        }
    }

    private static IEnumerable<Diagnostic> DynamicWarnings(ImmutableArray<Block> blocks)
    {
        var opaque = blocks.Where(block => block.Kind is BlockKind.Dynamic).ToList();
        return opaque.Take(WarningsShown).Select((block, place) => new Diagnostic(
            Severity.Warning,
            Codes.DynamicBlock,
            $"\"{block.Name}\" is dynamic ({block.Label}), so the diagram shows it as one block"
                + (place == WarningsShown - 1 && opaque.Count > WarningsShown ? $", as it does {opaque.Count - WarningsShown} more modules" : ""),
            block.Module![block.Module.Top].Span));
    }
}
