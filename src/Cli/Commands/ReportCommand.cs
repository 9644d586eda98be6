using System.CommandLine;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "report",
            "Writes one page that works offline: the tree before and after reduction, the proof, curves, cut sets, importance and the formula. "
                + $"Each part has --max-states and --timeout ({Patience.Seconds} s by default) to itself; past them it says so, and the rest still appears.",
            "galileo report examples/hecs.dft --time 1000 -o hecs.html",
            "galileo report examples/worked-rewrite.dft --level logic -o before-after.svg",
            "galileo report examples --timeout 2 -o reports");
        var input = ReadingOptions.AddInput(command);
        var output = ReadingOptions.AddOutput(command, "The page to write, or the folder that mirrors IN and gets an index.html. A name in .svg gets just the two trees. Default: standard output.");
        var time = new Option<string>("--time", "-t") { Description = "The mission time. Default: a power of ten that suits the failure rates.", HelpName = "T" };
        var rows = new Option<int>("--top") { Description = "How many cut sets, and how many events by importance, to list.", HelpName = "N", DefaultValueFactory = _ => ReportRequest.UsualRows };
        command.Options.Add(time);
        command.Options.Add(rows);
        var ruleOptions = new RuleOptions(command);
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var startClock = budgetOptions.Resolve(parsed, terminal);
            var run = new ReportRun(readingOptions.Resolve(parsed), new Invocation(parsed, output))
            {
                NewBudget = () => startClock().OrPatience(),
                Reduce = ruleOptions.Resolve(parsed),
                Time = parsed.GetValue(time) is not { } text ? null
                    : TimeList.Parse([text]) is [> 0 and var at] ? at
                    : throw new UsageException("--time takes one positive number here: the mission time, at which the curve ends"),
                Rows = parsed.GetValue(rows) is > 0 and var count ? count : throw new UsageException("--top must be positive"),
            };
            return run.Over(parsed.GetRequiredValue(input), parsed.GetValue(output), terminal);
        });
        return command;
    }
}
