namespace GalileoTools.Exporters;

/// <summary>A block diagram for people: one block a line, with its parts or its Galileo statements indented below it.</summary>
/// <remarks>A repeated block gets a number and is spelled out once. One that lies too deep gets a number and a paragraph of its own.</remarks>
internal sealed class BlockDiagramText(TextWriter writer, BlockDiagram diagram)
{
    private const int DeepestIndent = 24;

    private readonly NumberSpelling _numbers = new(DecimalText.Exact);
    private readonly Dictionary<int, int> _numberOf = [];
    private readonly Queue<(int Block, bool InStandby)> _paragraphs = [];

    public static void Write(TextWriter writer, BlockDiagram diagram)
    {
        var text = new BlockDiagramText(writer, diagram);
        text.Head();
        text.Paragraph(diagram.Root, isInStandby: false);
        while (text._paragraphs.TryDequeue(out var next))
        {
            writer.Write('\n');
            text.Paragraph(next.Block, next.InStandby);
        }
    }

    private static string Quoted(string name) => $"\"{BlockSpelling.Escaped(name)}\"";

    private void Head()
    {
        List<string> lines =
        [
            .. diagram.Parameters.Select(name => $"param {(BlockDiagram.IsIdentifier(name) ? name : Quoted(name))}\n"),
            .. diagram.Settings.Select(setting => $"{setting.Key} {setting.Value}\n"),
        ];
        writer.Write(lines.Count > 0 ? $"{string.Concat(lines)}\n" : "");
    }

    private void Paragraph(int root, bool isInStandby)
    {
        var pending = new Stack<(int Block, int Depth, bool InStandby)>([(root, 0, isInStandby)]);
        while (pending.TryPop(out var next))
        {
            var (index, depth, inStandby) = next;
            var block = diagram.Blocks[index];
            var isKnown = depth > 0 && _numberOf.ContainsKey(index);
            var isDeferred = depth == DeepestIndent && !block.Parts.IsEmpty;
            if (!isKnown && (block.IsRepeated || isDeferred))
            {
                _numberOf.TryAdd(index, _numberOf.Count + 1);
            }

            var mark = _numberOf.GetValueOrDefault(index) switch
            {
                0 => "",
                var number when isKnown => $" [same as #{number}]",
                var number => isDeferred ? $" [see #{number}]" : $" [#{number}]",
            };
            var name = block.Name.Length == 0 ? "" : $" {Quoted(block.Name)}";
            var kind = block.Kind is BlockKind.KOutOfN ? $"{block.Required}-out-of-{block.Parts.Length}" : block.Kind.Word();
            writer.Write($"{new string(' ', 2 * depth)}{kind}{name}{mark}{(isKnown ? "" : Details(block, inStandby))}\n");
            if (isDeferred && !isKnown)
            {
                _paragraphs.Enqueue((index, inStandby));
            }
            else if (!isKnown && block.Module is { } module)
            {
                foreach (var definition in ModuleText.Definitions(module))
                {
                    writer.Write($"{new string(' ', 2 * (depth + 1))}{definition}\n");
                }
            }
            else if (!isKnown)
            {
                pending.PushAll(block.Parts.Reverse().Select(part => (part, depth + 1, inStandby || block.Kind is BlockKind.Standby)));
            }
        }
    }

    private string Details(Block block, bool inStandby) => block switch
    {
        { Event: { } element } => string.Concat(
            from attribute in GalileoLines.FailureAttributes(element, _numbers).Concat(element.Details.Attributes)
            where attribute.Key != "dorm" || inStandby || diagram.IsRepairable
            select $" {attribute.Key}={attribute.Value}"),
        { Module: { } module } => $" ({block.Label}) over " + string.Join(
            ' ', module.Elements.Where(element => element.IsBasicEvent).Select(element => Quoted(element.Name))),
        _ => "",
    };
}
