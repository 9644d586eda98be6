using System.Text.Json;
using GalileoTools.Exporters;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>What one reduction gained, for the summary and for <c>--report</c>.</summary>
/// <param name="Before">The size of the tree that was read.</param>
/// <param name="After">The size of the tree that is written.</param>
internal sealed record Gain(TreeSize Before, TreeSize After)
{
    /// <summary>Storm's states before and after, if they were counted. Null stands for more than the limit.</summary>
    public (int? Before, int? After, int Limit)? States { get; init; }

    public string Summary(bool isForStorm)
    {
        var states = States is var (before, after, limit) ? $", {Count(before, limit)} -> {Count(after, limit)} states" : "";
        var model = !isForStorm ? ""
            : After.IsCtmc ? $"; Storm will {(Before.IsCtmc ? "" : "now ")}see a CTMC"
            : "; dependencies may race, so Storm may see a Markov automaton";
        return $"{Before.Elements} -> {After.Elements} elements, {Before.BasicEvents} -> {After.BasicEvents} basic events, "
            + $"{Before.Dependencies} -> {After.Dependencies} dependencies{states}{model}";

        static string Count(int? states, int limit) => states is null ? $"over {limit}" : $"{states}";
    }

    /// <summary>The members of the report's line. They hold on to no tree, since a folder's report is written at the end.</summary>
    public Action<Utf8JsonWriter> Report(Reduction reduction, TreeExport export)
    {
        var origins = WrittenOrigins(reduction, export);
        var renamings = export.Renamings;
        var steps = reduction.Steps;
        return json =>
        {
            WriteSize(json, "before", Before, States?.Before);
            WriteSize(json, "after", After, States?.After);
            json.WriteStartObject("origins");
            origins.ForEach(origin => json.WriteStrings(origin.Name, origin.Originals));
            json.WriteEndObject();
            json.WriteRenamings(renamings);
            json.WriteStartArray("steps");
            foreach (var step in steps)
            {
                json.WriteStartObject();
                json.WriteString("rule", step.Rule);
                json.WriteString("description", step.Description);
                json.WriteStrings("elements", step.Elements);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        };
    }

    /// <summary>The origins under the names that are written. An element that the writer added stands for its inputs.</summary>
    private static List<(string Name, ImmutableArray<string> Originals)> WrittenOrigins(Reduction reduction, TreeExport export)
    {
        var former = export.Renamings.Where(renaming => !renaming.IsParameter).ToDictionary(renaming => renaming.To, renaming => renaming.From);
        string Former(Element element) => former.GetValueOrDefault(element.Name, element.Name);
        ImmutableArray<string> Originals(Element element) => reduction.Origins.GetValueOrDefault(Former(element), [Former(element)]);

        List<(string, ImmutableArray<string>)> origins = [];
        foreach (var element in export.Tree.Elements)
        {
            if (reduction.Origins.ContainsKey(Former(element)))
            {
                origins.Add((element.Name, Originals(element)));
            }
            else if (reduction.Tree.IndexOf(Former(element)) < 0)
            {
                origins.Add((element.Name, [.. element.Inputs.SelectMany(input => Originals(export.Tree[input])).Distinct()]));
            }
        }

        return origins;
    }

    private static void WriteSize(Utf8JsonWriter json, string key, TreeSize size, int? states)
    {
        json.WriteStartObject(key);
        json.WriteNumber("elements", size.Elements);
        json.WriteNumber("basicEvents", size.BasicEvents);
        json.WriteNumber("dependencies", size.Dependencies);
        json.WriteBoolean("ctmc", size.IsCtmc);
        if (states is { } count)
        {
            json.WriteNumber("states", count);
        }

        json.WriteEndObject();
    }
}
