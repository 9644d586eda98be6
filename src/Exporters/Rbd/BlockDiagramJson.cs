using System.Text.Json;

namespace GalileoTools.Exporters;

/// <summary>A block diagram for programs: a flat list in which each block follows its parts and refers to them by id.</summary>
internal static class BlockDiagramJson
{
    public static void Write(TextWriter writer, BlockDiagram diagram)
    {
        var numbers = new NumberSpelling(DecimalText.Exact);
        new JsonText(writer).Document(Head, "blocks", diagram.Blocks.Index(), (json, block) => Members(json, block.Index, block.Item, numbers));

        void Head(Utf8JsonWriter json)
        {
            json.WriteString("system", diagram.Name);
            json.WriteNumber("root", diagram.Root);
            if (!diagram.Parameters.IsEmpty)
            {
                json.WriteStrings("parameters", diagram.Parameters);
            }

            foreach (var (key, value) in diagram.Settings)
            {
                json.WriteString(key, value);
            }
        }
    }

    private static void Members(Utf8JsonWriter json, int id, Block block, NumberSpelling numbers)
    {
        json.WriteNumber("id", id);
        json.WriteString("type", block.Kind.Word());
        json.WriteString("name", block.Name);
        if (block.Kind is BlockKind.KOutOfN)
        {
            json.WriteNumber("k", block.Required);
        }

        if (block.Event is { } element)
        {
            json.WriteEvent(element, numbers);
            foreach (var (key, value) in element.Details.Attributes)
            {
                json.WriteString(key, value);
            }
        }
        else if (block.Module is { } module)
        {
            json.WriteString("label", block.Label);
            json.WriteString("tree", ModuleText.Of(module));
        }
        else
        {
            json.WriteStartArray("parts");
            foreach (var part in block.Parts)
            {
                json.WriteNumberValue(part);
            }

            json.WriteEndArray();
        }

        if (block.IsRepeated)
        {
            json.WriteBoolean("repeated", true);
        }
    }
}
