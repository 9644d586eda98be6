namespace GalileoTools.Cli;

internal static class CutsCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "cuts",
            "Lists or counts the minimal cut sets: prime implicants under negations, and cut sequences where the order of failures matters.",
            "galileo cuts examples/level-crossing.dft",
            "galileo cuts examples/asn-gateway.dft --top-event B1 --count",
            "galileo cuts examples/level-crossing.dft --time 100 --top 5 --bounds",
            "galileo cuts examples/cardiac-assist.dft --max-order 2 --json");
        var input = command.Input();
        var output = command.Output();
        var count = command.Flag("--count", "Writes only their number, which needs no listing.");
        var maxOrder = command.Value<int?>("--max-order", "N", "Keeps only those of at most this many events.");
        var cutoff = command.Value<string>("--cut-off", "P", "Keeps only those of at least this probability.", "--cutoff");
        var top = command.Value<int?>("--top", "N", "Lists only the N likeliest, the likeliest first.");
        var bounds = command.Flag("--bounds", "Adds the top event's exact probability, and the rare-event and min-cut upper bounds.");
        var depth = command.Value<int?>(
            "--inclusion-exclusion", "DEPTH", "As --bounds, and adds the bounds of inclusion-exclusion up to this depth.");
        var json = command.Flag("--json", "Writes one JSON object for each file.");
        var time = new MissionTimeOption(command, "Adds each one's probability at this time. For --top, --cut-off and --bounds the default is 1.");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            if (Array.Find([maxOrder, top, depth], option => parsed.GetValue(option) < 1) is { } wrong)
            {
                throw new UsageException($"{wrong.Name} must be at least 1");
            }

            if (parsed.GetValue(count) && parsed.GetValue(top) is not null)
            {
                throw new UsageException("choose one of --count and --top");
            }

            var reading = readingOptions.Resolve(parsed);
            var limits = budgetOptions.Resolve(parsed, terminal);
            var options = new CutOptions
            {
                MaxOrder = parsed.GetValue(maxOrder),
                Cutoff = parsed.GetValue(cutoff) is { } text ? ProbabilityText.Parse(cutoff.Name, text) : 0,
                Top = parsed.GetValue(top),
                Time = time.Resolve(parsed),
            };
            var run = new CutsRun(options, limits)
            {
                Lists = !parsed.GetValue(count),
                BoundsDepth = parsed.GetValue(depth) ?? (parsed.GetValue(bounds) ? 0 : null),
                IsJson = parsed.GetValue(json),
            };
            var path = parsed.GetRequiredValue(input);
            return Batch.Run(terminal, path, parsed.GetValue(output), run.IsJson ? ".cuts.json" : ".cuts.txt", reading.Then(run.On));
        });
        return command;
    }
}
