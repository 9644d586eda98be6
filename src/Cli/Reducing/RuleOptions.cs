using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>The options that say what a reduction may change.</summary>
internal sealed class RuleOptions(Command command)
{
    private readonly Option<string> _level = command.Choice(
        "--level",
        "What may change. logic: gates and dependencies; merge: also exponential basic events; full: also whole independent modules.",
        "full",
        "merge",
        "logic");

    private readonly Option<string> _collapse = command.Choice(
        "--collapse",
        "When --level full replaces a module by a smaller one: where the tree would keep many states, wherever it saves any, or never.",
        "auto",
        "always",
        "never");

    private readonly Option<int> _stages = command
        .Value<int>("--max-stages", "N", "The most stages of one collapsed module. A module that needs more is left as it is.")
        .WithDefault(new ReduceOptions().MaxStages);

    private readonly Option<string[]> _keep =
        command.Value<string[]>("--keep", "NAME", "An element whose name and time to failure must stay too. Repeat it for several.");

    private readonly Option<string[]> _rules =
        RuleList(command, "--rules", $"Applies only these rules. The word {ReductionRule.Usual} stands for the usual ones.");

    private readonly Option<string[]> _skip = RuleList(command, "--skip", "Applies all but these rules.");

    public static void ListRules(TextWriter output) => TextTable.Write(
        output,
        ["rule", "level", "effect"],
        ReductionRule.All.Select(rule => (string[])[rule.Name, rule.Level?.ToString().ToLowerInvariant() ?? "on request", rule.Summary]));

    /// <summary>Refuses an unknown rule once, before any file is read.</summary>
    public ReduceOptions Resolve(ParseResult parsed)
    {
        var options = new ReduceOptions
        {
            Level = Enum.Parse<ReduceLevel>(parsed.GetRequiredValue(_level), ignoreCase: true),
            Collapse = Enum.Parse<CollapseMode>(parsed.GetRequiredValue(_collapse), ignoreCase: true),
            MaxStages = parsed.GetValue(_stages) is var stages and > 0 ? stages : throw new UsageException("--max-stages must be positive"),
            Keep = [.. parsed.GetValue(_keep) ?? []],
            Rules = Names(parsed.GetValue(_rules)),
            Skip = Names(parsed.GetValue(_skip)),
        };
        ReductionRule.Validate(options);
        return options is { Collapse: CollapseMode.Always, Level: not ReduceLevel.Full }
            ? throw new UsageException("--collapse always needs --level full")
            : options;
    }

    private static Option<string[]> RuleList(Command command, string name, string description)
    {
        var option = command.Value<string[]>(name, "RULE,...", description);
        option.CompletionSources.Add(_ => ReductionRule.All.Select(rule => rule.Name));
        return option;
    }

    private static ImmutableArray<string> Names(string[]? lists) =>
        [.. (lists ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Distinct()];
}
