using System.CommandLine;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>The options that say what a reduction may change.</summary>
internal sealed class RuleOptions
{
    private readonly Option<string> _level = Choice.Of(
        "--level",
        "What may change. logic: gates and dependencies; merge: also exponential basic events; full: also whole independent modules.",
        "full",
        "merge",
        "logic");

    private readonly Option<string> _collapse = Choice.Of(
        "--collapse",
        "When --level full replaces a module by a smaller one: where the tree would keep many states, wherever it saves any, or never.",
        "auto",
        "always",
        "never");

    private readonly Option<int> _stages = new("--max-stages")
    {
        Description = "The most stages of one collapsed module. A module that needs more is left as it is.",
        HelpName = "N",
        DefaultValueFactory = _ => new ReduceOptions().MaxStages,
    };

    private readonly Option<string[]> _keep = new("--keep")
    {
        Description = "An element whose name and time to failure must stay too. Repeat it for several.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> _rules = new("--rules")
    {
        Description = $"Applies only these rules. The word {RuleSelection.Default} stands for the usual ones.",
        HelpName = "RULE,...",
    };

    private readonly Option<string[]> _skip = new("--skip") { Description = "Applies all but these rules.", HelpName = "RULE,..." };

    public RuleOptions(Command command)
    {
        foreach (var option in (Option[])[_level, _collapse, _stages, _keep, _rules, _skip])
        {
            command.Options.Add(option);
        }

        _rules.CompletionSources.Add(_ => RuleCatalogue.All.Select(rule => rule.Name));
        _skip.CompletionSources.Add(_ => RuleCatalogue.All.Select(rule => rule.Name));
    }

    public static void ListRules(TextWriter output) => TextTable.Write(
        output,
        ["rule", "level", "effect"],
        RuleCatalogue.All.Select(rule => (string[])[rule.Name, rule.IsOnRequest ? "on request" : rule.Level.ToString().ToLowerInvariant(), rule.Summary]));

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
        RuleSelection.For(options, isRepairable: false);
        return options is { Collapse: CollapseMode.Always, Level: not ReduceLevel.Full } ? throw new UsageException("--collapse always needs --level full") : options;
    }

    private static ImmutableArray<string> Names(string[]? lists) => [.. (lists ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Distinct()];
}
