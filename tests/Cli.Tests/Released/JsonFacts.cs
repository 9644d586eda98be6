using System.Text.Json;
using static System.FormattableString;

namespace GalileoTools.Cli.Tests;

/// <summary>What a script may rely on in JSON output: the path and type of each key, and the value of those that give an answer.</summary>
internal static class JsonFacts
{
    /// <summary>Prose, methods, error bounds and the choice of a counterexample may all improve, so their values are not among these.</summary>
    private static readonly string[] Answers =
    [
        "verdict", "kind", "severity", "code", "ruleId", "level", "is", "structure", "secondOrderSign", "coherent",
        "min", "max", "count", "probability", "birnbaum", "criticality", "fussellVesely", "raw", "rrw", "secondOrder",
    ];

    /// <summary>Objects whose keys are names from the tree.</summary>
    private static readonly string[] Dictionaries = ["origins", "parameters"];

    /// <summary>The facts of one JSON object a line, such as <c>.mttf.min: Number</c> and <c>.mttf.min = 1.5</c>.</summary>
    public static IEnumerable<string> Of(string lines) =>
        lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).SelectMany(line => Of(JsonElement.Parse(line), path: "", key: ""));

    private static IEnumerable<string> Of(JsonElement value, string path, string key) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(member => OfMember(member, path, key)).Append($"{path}: Object"),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Of(item, $"{path}[]", key)).Append($"{path}: Array"),
        _ when Answers.Contains(key) => [$"{path}: {TypeOf(value)}", $"{path} = {Spell(value)}"],
        _ => [$"{path}: {TypeOf(value)}"],
    };

    private static IEnumerable<string> OfMember(JsonProperty member, string path, string parentKey)
    {
        var key = Dictionaries.Contains(parentKey) ? "*" : member.Name;
        return Of(member.Value, $"{path}.{key}", key);
    }

    private static string TypeOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.True or JsonValueKind.False ? "Boolean" : $"{value.ValueKind}";

    private static string Spell(JsonElement value) =>
        value.ValueKind is JsonValueKind.Number ? Invariant($"{value.GetDouble():G5}") : value.ToString();
}
