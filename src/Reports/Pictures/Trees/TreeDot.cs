using GalileoTools.Analysis.Reliability;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>Writes a fault tree for Graphviz: one node for each element, and one edge for each input.</summary>
internal static class TreeDot
{
    private const double LabelWidth = 220;

    /// <summary>Graphviz refuses a quoted string of more than 16,384 bytes, so a long label is a sum of strings.</summary>
    private const int LinesPerString = 20;

    public static void Write(TextWriter writer, FaultTree tree, ElementProbabilities? probabilities = null)
    {
        var isDormant = DormantElements.In(tree);
        var legend = Caption.Legend(tree).Concat(Caption.Legend(probabilities));
        writer.Write("digraph \"fault tree\" {\n");
        writer.Write($"  graph [fontname=\"Helvetica\", fontsize=10, label={Label(legend, 600)}];\n");
        writer.Write("  node [fontname=\"Helvetica\", fontsize=11, margin=\"0.12,0.04\"];\n");
        writer.Write("  edge [fontname=\"Helvetica\", fontsize=9, arrowhead=none];\n");
        foreach (var (index, element) in tree.Elements.Index())
        {
            string?[] lines =
            [
                element.Name,
                .. element.IsBasicEvent ? Caption.Attributes(element, isDormant[index]) : [Caption.Keyword(element)],
                Caption.Chance(tree, index, probabilities),
            ];
            var shading = element.IsBasicEvent || element.Kind.IsStaticGate() ? "" : ", style=filled, fillcolor=gray90";
            var order = Caption.IsOrdered(element.Kind) && element.Kind is not ElementKind.Dependency ? ", ordering=out" : "";
            var emphasis = index == tree.Top ? ", penwidth=2" : "";
            var label = Label(lines.OfType<string>(), LabelWidth);
            writer.Write(Invariant($"  n{index} [label={label}, shape={Shape(element.Kind)}{shading}{order}{emphasis}];\n"));
        }

        foreach (var (index, element) in tree.Elements.Index())
        {
            foreach (var (place, input) in element.Inputs.Index())
            {
                var attributes = string.Join(", ", EdgeAttributes(element, place));
                writer.Write(Invariant($"  n{index} -> n{input}{(attributes.Length > 0 ? $" [{attributes}]" : "")};\n"));
            }
        }

        writer.Write("}\n");
    }

    /// <summary>Graphviz has no gate symbols. These are its nearest shapes, and the label names the gate.</summary>
    private static string Shape(ElementKind kind) => kind switch
    {
        ElementKind.BasicEvent => "ellipse",
        ElementKind.And or ElementKind.Nand or ElementKind.Pand => "house",
        ElementKind.Or or ElementKind.Nor or ElementKind.Por or ElementKind.Vote or ElementKind.Xor or ElementKind.Iff => "trapezium",
        ElementKind.Before => "pentagon",
        ElementKind.Simult => "doubleoctagon",
        ElementKind.Not => "triangle",
        ElementKind.Inhibit => "hexagon",
        ElementKind.Spare => "box3d",
        ElementKind.Dependency => "component",
        ElementKind.Mutex => "octagon",
        _ => "box",
    };

    private static IEnumerable<string> EdgeAttributes(Element gate, int place)
    {
        if (gate.Kind is not ElementKind.Dependency && Caption.Port(gate, place) is { } port)
        {
            yield return $"label=\" {port}\"";
        }

        if (gate.Kind is ElementKind.Dependency)
        {
            yield return place == 0 ? "style=dashed, dir=back" : "style=dashed, arrowhead=normal";
        }
        else if (!gate.Kind.HasOutput())
        {
            yield return "style=dotted";
        }
    }

    private static string Label(IEnumerable<string> paragraphs, double width)
    {
        // In a label Graphviz reads backslash sequences and HTML entities.
        var lines = TextBlock.Wrap(11, width, paragraphs).Lines
            .Select(line => line.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;"));
        return $"\"{string.Join("\\n\" + \"", lines.Chunk(LinesPerString).Select(chunk => string.Join("\\n", chunk)))}\"";
    }
}
