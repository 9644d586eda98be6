namespace GalileoTools.Cli;

internal static class ImportanceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "importance",
            "Ranks the basic events by Birnbaum importance, "
            + "with their criticality, cut-set Fussell-Vesely importance, and risk achievement and reduction worth.",
            "galileo importance examples/level-crossing.dft --time 100",
            "galileo importance examples/cardiac-assist.dft --time 1000 --sort raw --csv",
            "galileo importance examples/cardiac-assist.dft --time 1e5:4e5:1e5 --top 3 --sort criticality --plot importance.svg",
            "galileo importance examples/level-crossing.dft --time 100 --pairs --top 5",
            "galileo importance examples/level-crossing.dft --time 100 --compare x9 x13",
            "galileo importance examples/asn-gateway.dft --coherence");
        var input = command.Input();
        var time = command.Value<string>(
            "--time", "T", "The time at which probabilities are taken, a list such as 1,10,100, or a range FROM:TO:STEP. Default: 1.", "-t");
        var plot = command.Value<string>("--plot", "FILE.svg", "Draws the measure of --sort for the first events, up to the last time.");
        var sort = command.Choice("--sort", "The measure to rank by, or the order of the file.", [.. EventRankings.All.Keys]);
        var top = command.Value<int?>("--top", "N", "Lists only the first N events or pairs.");
        var pairs = command.Flag("--pairs", "Lists the second-order Birnbaum importance of all pairs of events, by magnitude.");
        var compare = command.Value<string[]>(
            "--compare", "A B", "Tests which of two events matters more, whatever the probabilities of the others.");
        compare.Arity = new ArgumentArity(2, 2);
        compare.AllowMultipleArgumentsPerToken = true;
        var coherence = command.Flag(
            "--coherence", "Checks that the top event rises with every event and depends on each. If not, the exit code is 1.");
        var json = command.Flag("--json", "Writes one JSON object for each file and time.");
        var csv = command.Flag("--csv", "Writes comma-separated values.");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            Option[][] exclusions =
            [
                [json, csv], [csv, compare, coherence], [top, compare, coherence], [sort, pairs, compare, coherence],
                [plot, pairs, compare, coherence],
            ];
            foreach (var rivals in exclusions)
            {
                if (Array.FindAll(rivals, option => parsed.GetResult(option) is { Implicit: false }) is [var first, var second, ..])
                {
                    throw new UsageException($"choose one of {first.Name} and {second.Name}");
                }
            }

            var run = new ImportanceRun(readingOptions.Resolve(parsed), budgetOptions.Resolve(parsed, terminal))
            {
                Times = parsed.GetValue(time) is { } times ? TimeList.Parse([times]) : [],
                Plot = parsed.GetValue(plot),
                Ranking = EventRankings.All[parsed.GetRequiredValue(sort)],
                Top = parsed.GetValue(top) is < 1 ? throw new UsageException("--top must be at least 1") : parsed.GetValue(top),
                ListsPairs = parsed.GetValue(pairs),
                Compared = parsed.GetValue(compare) ?? [],
                ChecksCoherence = parsed.GetValue(coherence),
                Format = ResultFormats.Of(parsed.GetValue(json), parsed.GetValue(csv)),
            };
            return run.Over(parsed.GetRequiredValue(input), terminal);
        });
        return command;
    }
}
