using System.Text.Json;
using System.Text.Unicode;
using GalileoTools.Parser;

namespace GalileoTools.Storm;

/// <summary>What Storm's parser would refuse in a JSON file that is read here without an error.</summary>
internal sealed class JsonSpelling
{
    private static readonly string[] Flags = ["relevant", "inclusive", "failed", "transient"];
    private static readonly string[] Counts = ["voting", "phases"];
    private static readonly string[] Numbers = ["rate", "dorm", "prob", "probability", "shape", "mean", "stddev"];

    private readonly DiagnosticList _found = new();
    private readonly Dictionary<string, string> _names = new(StringComparer.Ordinal);
    private readonly HashSet<string> _reported = [];
    private readonly List<JsonValue> _computed = [];

    /// <param name="content">The file's bytes.</param>
    /// <param name="text">The same, decoded.</param>
    public static ImmutableArray<Diagnostic> Find(ReadOnlySpan<byte> content, string text)
    {
        var spelling = new JsonSpelling();
        spelling.CheckSyntax(content, text);
        var root = new JsonSource(text).Walk(spelling.CheckNode);
        if (root.Kind is JsonTokenType.StartArray)
        {
            spelling.Refuses("a bare list of nodes", root);
        }

        if (root["parameters"] is not { Parts.Count: > 0 } && spelling._computed is [var first, ..])
        {
            spelling.Refuses("an expression in a tree without parameters", first);
        }

        return spelling._found.Sorted();
    }

    private void CheckSyntax(ReadOnlySpan<byte> content, string text)
    {
        if (TextDecoder.WideEncoding(content) is not null || !Utf8.IsValid(content))
        {
            Refuses("JSON that is not in UTF-8", default(SourceSpan));
        }

        var strict = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = MarkupFault.MaxDepth + 1 });
        try
        {
            strict.Read();
            strict.Skip();
        }
        catch (JsonException fault)
        {
            Refuses("comments and trailing commas in JSON", new SourceSpan((int)(fault.LineNumber ?? 0) + 1, 1, 0));
        }
    }

    private void CheckNode(JsonValue node)
    {
        if (node["group"]?.Text == "edges" || node["data"] is not { } data)
        {
            Refuses("an edge among the nodes", node);
            return;
        }

        foreach (var id in (data["children"]?.Parts ?? []).Prepend(data["id"]).Where(id => id?.Kind is not JsonTokenType.String))
        {
            Refuses("an id that is no string", id ?? data);
        }

        CheckName(data);
        CheckPosition(node, isGroup: data["type"]?.Text == "compound");
        var isEvent = data["type"]?.Text.StartsWith("be", StringComparison.OrdinalIgnoreCase) == true;
        foreach (var member in data.Parts.Where(member => IsRead(member.Key, isEvent)))
        {
            CheckMember(member);
        }
    }

    private static bool IsRead(string key, bool isEvent) =>
        key is "relevant" or "type" || isEvent != (key is "inclusive" or "voting" or "probability");

    private void CheckName(JsonValue data)
    {
        if (data["name"] is not { Kind: JsonTokenType.String } name)
        {
            Refuses("a node whose name is missing or no string", data["name"] ?? data);
        }
        else if (StormNames.InJson(name.Text) is var read && !_names.TryAdd(read, name.Text))
        {
            var other = _names[read];
            Refuses(other == name.Text ? $"a second node named \"{other}\"" : $"\"{other}\" beside \"{name.Text}\": it reads both as {read}", name);
        }
    }

    private void CheckPosition(JsonValue node, bool isGroup)
    {
        if (node.Parts.FirstOrDefault(member => member.Key == "position") is { } position
            && (isGroup || position["x"]?.Kind is not JsonTokenType.Number || position["y"]?.Kind is not JsonTokenType.Number))
        {
            Refuses(isGroup ? "a position for a compound node" : "a position that is not two numbers", position);
        }
    }

    private void CheckMember(JsonValue member)
    {
        if (member.Key is "type" or "distribution" && (member.Kind is JsonTokenType.Null || member.Text.Any(char.IsAsciiLetterUpper)))
        {
            Refuses($"a {member.Key} that is not a word in lower case", member);
        }
        else if (Flags.Contains(member.Key) && member.Kind is not (JsonTokenType.True or JsonTokenType.False))
        {
            Refuses($"\"{member.Key}\" other than true or false, without quotes", member);
        }
        else if (Counts.Contains(member.Key) && !member.Text.All(char.IsAsciiDigit))
        {
            Refuses($"\"{member.Key}\" that is not written in digits alone", member);
        }
        else if (member is { Key: "dorm", Kind: JsonTokenType.Null })
        {
            Refuses("null for \"dorm\"", member);
        }
        else if (Numbers.Contains(member.Key) && member is { IsScalar: true, Text.Length: > 0 } && !StormSpelling.PlainNumber().IsMatch(member.Text))
        {
            _computed.Add(member);
        }
    }

    private void Refuses(string what, JsonValue place) => Refuses(what, place.Span);

    /// <summary>A program wrote the file, so each habit is named only where it first shows.</summary>
    private void Refuses(string what, SourceSpan place)
    {
        if (_reported.Add(what))
        {
            _found.Error(Codes.StormRefuses, $"Storm refuses {what}", place, "galileo convert --to json mends that");
        }
    }
}
