using GalileoTools.Exporters;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>Draws a reliability block diagram. A group that is repeated, or too large for its place, is drawn once, on its own.</summary>
internal sealed class BlockDiagramSvg
{
    private const double PageWidth = TreeLayout.PageWidth;
    private const int MostNesting = 10;
    private const double Terminal = 24;

    private readonly BlockDiagram _diagram;
    private readonly BlockLayout[] _circuits;
    private readonly bool[] _standsAlone;
    private readonly Dictionary<int, double> _foldedExits = [];

    private BlockDiagramSvg(BlockDiagram diagram)
    {
        _diagram = diagram;
        _circuits = new BlockLayout[diagram.Blocks.Length];
        _standsAlone = new bool[diagram.Blocks.Length];
        _standsAlone[diagram.Root] = true;
        var isDormant = new bool[diagram.Blocks.Length];
        foreach (var (index, block) in diagram.Blocks.Index().Reverse())
        {
            foreach (var (place, part) in block.Parts.Index())
            {
                isDormant[part] |= isDormant[index] || (block.Kind is BlockKind.Standby && place > 0);
            }
        }

        foreach (var (index, block) in diagram.Blocks.Index())
        {
            _circuits[index] = block.Parts.IsEmpty ? Leaf(index, isDormant[index]) : Group(index);
            _standsAlone[index] |= !block.Parts.IsEmpty && (block.IsRepeated || _circuits[index].Nesting >= MostNesting);
        }
    }

    public static void Write(TextWriter writer, BlockDiagram diagram) => new BlockDiagramSvg(diagram).Draw().WriteFile(writer);

    private string NameOf(int block) => _diagram.Blocks[block].Name is { Length: > 0 } name ? name : Invariant($"block {block}");

    private BlockLayout Leaf(int index, bool isDormant)
    {
        var block = _diagram.Blocks[index];
        return block.Kind switch
        {
            BlockKind.Component => BlockLayout.Box(NameOf(index), Caption.Attributes(block.Event!, isDormant), block.IsRepeated),
            BlockKind.Dynamic => BlockLayout.Box(NameOf(index), [$"dynamic: {block.Label}"], block.IsRepeated, "box dynamic"),
            _ => BlockLayout.Box(NameOf(index), [block.Kind is BlockKind.Series ? "always works" : "never works"], block.IsRepeated),
        };
    }

    private BlockLayout Group(int index)
    {
        var block = _diagram.Blocks[index];
        var parts = block.Parts.Select(Use).ToList();
        if (block.Kind is BlockKind.Series && parts.Sum(part => part.Width + BlockLayout.Lead) > PageWidth)
        {
            var rows = Lines.Fill(parts, part => part.Width + BlockLayout.Lead, PageWidth).ConvertAll(BlockLayout.Series);
            _standsAlone[index] = true;
            (var folded, _foldedExits[index]) = BlockLayout.Folded(rows);
            return folded;
        }

        return block.Kind switch
        {
            BlockKind.Series or BlockKind.Parallel when parts is [var only] => only,
            BlockKind.Series => BlockLayout.Series(parts),
            BlockKind.Complement => parts[0].Complemented(),
            BlockKind.KOutOfN => BlockLayout.Series([BlockLayout.Parallel(parts), BlockLayout.Voter(Invariant($"{block.Required}/{parts.Count}"))]),
            BlockKind.Standby => BlockLayout.Series([BlockLayout.Switch(), BlockLayout.Parallel(parts)]),
            _ => BlockLayout.Parallel(parts),
        };
    }

    /// <summary>The block as a part of another: in full, or as one box that leads to its own diagram.</summary>
    private BlockLayout Use(int index)
    {
        var block = _diagram.Blocks[index];
        if (_standsAlone[index] |= !block.Parts.IsEmpty && _circuits[index].Width > PageWidth - 160)
        {
            var box = BlockLayout.Box(NameOf(index), ["drawn below"], block.IsRepeated, "box strong");
            return box with { Drawing = $"""<a href="#b{index}">{box.Drawing}</a>""" };
        }

        var hasCaption = block is { Parts.Length: > 1, Name.Length: > 0, Kind: not BlockKind.Series };
        return hasCaption ? _circuits[index].Captioned(block.Name) : _circuits[index];
    }

    private Picture Draw()
    {
        var y = Picture.Margin;
        var width = 0.0;
        var sheets = new List<Markup>();
        foreach (var index in InReadingOrder().Where(index => _standsAlone[index]))
        {
            var circuit = _circuits[index];
            var heading = TextBlock.Wrap(13, 600, index == _diagram.Root ? _diagram.Name : NameOf(index));
            var top = heading.Height + 10;
            var exit = _foldedExits.GetValueOrDefault(index, circuit.Axis);
            var end = circuit.Width + (2 * Terminal);
            sheets.Add($"""
                <g id="b{index}" transform="translate({Picture.Margin} {y})">{heading.At(0, 0, "heading")}
                {BlockLayout.Wire($"M3 {top + circuit.Axis}H{Terminal}M{end - Terminal} {top + exit}H{end - 3}")}
                <circle cx="3" cy="{top + circuit.Axis}" r="3"/><circle cx="{end - 3}" cy="{top + exit}" r="3"/>
                {circuit.At(Terminal, top)}</g>
                """);
            y = y + top + circuit.Height + 30;
            width = Math.Max(width, Math.Max(end, TextMetrics.Bold * heading.Width));
        }

        return new Picture($"Block diagram of {_diagram.Name}", width + (2 * Picture.Margin), y, writer => sheets.ForEach(writer.Put))
            .WithLegend(Legend());
    }

    /// <summary>Depth first from the whole system, each block once.</summary>
    private IEnumerable<int> InReadingOrder()
    {
        var pending = new Stack<int>([_diagram.Root]);
        var seen = new HashSet<int>();
        while (pending.TryPop(out var block))
        {
            if (seen.Add(block))
            {
                yield return block;
                _diagram.Blocks[block].Parts.Reverse().ToList().ForEach(pending.Push);
            }
        }
    }

    private IEnumerable<string> Legend()
    {
        (Func<Block, bool> Applies, string Sentence)[] entries =
        [
            (_ => true, "The system works while a path of working blocks joins the two dots."),
            (block => block.IsRepeated, "Blocks with a black corner and the same name are one and the same."),
            (block => block.Kind is BlockKind.KOutOfN, "At k/n, at least k of the n branches to its left must work."),
            (block => block.Kind is BlockKind.Standby,
                "A standby switch uses the branches to its right from the top down. They are dormant until then."),
            (block => block.Kind is BlockKind.Complement, "What stands under a NOT bar counts as working while it has failed."),
            (block => block.Kind is BlockKind.Dynamic, "A shaded block depends on the order of failures. The fault tree shows what is in it."),
        ];
        return entries.Where(entry => _diagram.Blocks.Any(entry.Applies)).Select(entry => entry.Sentence);
    }
}
