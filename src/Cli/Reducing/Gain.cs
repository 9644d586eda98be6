namespace GalileoTools.Cli;

/// <summary>What one reduction gained, for the summary and for <c>--report</c>.</summary>
/// <param name="Before">The tree that was read.</param>
/// <param name="After">The tree that is written.</param>
/// <param name="States">Storm's states before and after, if they were counted. Null stands for more than the limit.</param>
internal sealed record Gain(TreeStatistics Before, TreeStatistics After, (int? Before, int? After, int Limit)? States)
{
    public string Summary(bool isForStorm)
    {
        var states = States is var (before, after, limit) ? $", {Count(before, limit)} -> {Count(after, limit)} states" : "";
        return $"{Before.Elements} -> {After.Elements} elements, {Before.BasicEvents} -> {After.BasicEvents} basic events, "
            + $"{Before.Dependencies} -> {After.Dependencies} dependencies{states}{(isForStorm && After.IsMarkovian ? StormsModel() : "")}";

        static string Count(int? states, int limit) => states is null ? $"over {limit}" : $"{states}";
    }

    /// <summary>The members of the report's line. They hold on to no tree, since a folder's report is written at the end.</summary>
    public Action<Utf8JsonWriter> Report(ReducedTree reduced)
    {
        var (origins, changes, steps) = (reduced.ListOrigins(), reduced.Output.NameChanges, reduced.Steps);
        return json =>
        {
            WriteSize(json, "before", Before, States?.Before);
            WriteSize(json, "after", After, States?.After);
            json.WriteObject("origins", () => origins.ToList().ForEach(origin => json.WriteStrings(origin.Name, origin.Originals)));
            json.WriteRenamings(changes);
            json.WriteObjects("steps", steps, step =>
            {
                json.WriteString("rule", step.Rule);
                json.WriteString("description", step.Description);
                json.WriteStrings("elements", step.Elements);
            });
        };
    }

    private string StormsModel() => After.IsRaceFree
        ? $"; Storm will {(Before.IsRaceFree ? "" : "now ")}see a CTMC"
        : "; dependencies may race, so Storm may see a Markov automaton";

    private static void WriteSize(Utf8JsonWriter json, string key, TreeStatistics size, int? states) => json.WriteObject(key, () =>
    {
        json.WriteNumber("elements", size.Elements);
        json.WriteNumber("basicEvents", size.BasicEvents);
        json.WriteNumber("dependencies", size.Dependencies);
        json.WriteBoolean("ctmc", size.IsRaceFree);
        if (states is { } count)
        {
            json.WriteNumber("states", count);
        }
    });
}
