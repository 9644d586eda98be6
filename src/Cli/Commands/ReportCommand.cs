namespace GalileoTools.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var usual = new ReportOptions();
        var command = new ExplainedCommand(
            "report",
            "Writes one page that works offline: the tree before and after reduction, the proof, curves, cut sets, importance and the formula. "
                + $"Each part has --max-states and --timeout ({usual.PartTimeout.TotalSeconds} s by default) to itself; "
                + "past them it says so, and the rest still appears.",
            "galileo report examples/hecs.dft --time 1000 -o hecs.html",
            "galileo report examples/worked-rewrite.dft --level logic -o before-after.svg",
            "galileo report examples --timeout 2 -o reports");
        var input = command.Input();
        var output = command.Output("The page to write, or the folder that mirrors IN and gets an index.html. "
            + "A name in .svg gets just the two trees. Default: standard output.");
        var time = command.Value<string>("--time", "T", "The mission time. Default: a power of ten that suits the failure rates.", "-t");
        var rows = command.Value<int>("--top", "N", "How many cut sets, and how many events by importance, to list.").WithDefault(usual.Rows);
        var ruleOptions = new RuleOptions(command);
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var limits = budgetOptions.Resolve(parsed, terminal);
            var reading = readingOptions.Resolve(parsed);
            var options = new ReportOptions
            {
                PartTimeout = limits.Timeout ?? usual.PartTimeout,
                Reduce = ruleOptions.Resolve(parsed),
                Time = parsed.GetValue(time) is { } text ? PositiveTime(text) : null,
                Rows = parsed.GetValue(rows) is > 0 and var count ? count : throw new UsageException("--top must be positive"),
            };
            var run = new ReportRun(reading, new Invocation(parsed, output), options, limits.Untimed);
            return run.Over(parsed.GetRequiredValue(input), parsed.GetValue(output), terminal);
        });
        return command;
    }

    private static double PositiveTime(string text) => TimeList.Parse([text]) is [> 0 and var time]
        ? time
        : throw new UsageException("--time takes one positive number here: the mission time, at which the curve ends");
}
