using System.CommandLine;

namespace GalileoTools.Cli;

internal static class ImportanceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "importance",
            "Ranks the basic events by Birnbaum importance, with their criticality, Fussell-Vesely importance, and risk achievement and reduction worth.",
            "galileo importance examples/level-crossing.dft --time 100",
            "galileo importance examples/cardiac-assist.dft --time 1000 --sort raw --csv",
            "galileo importance examples/level-crossing.dft --time 100 --pairs --top 5",
            "galileo importance examples/level-crossing.dft --time 100 --compare x9 x13",
            "galileo importance examples/asn-gateway.dft --coherence");
        var input = ReadingOptions.AddInput(command);
        var time = new MissionTimeOption(command, "The time at which probabilities are taken. Default: 1.");
        var sort = Choice.Of("--sort", "The measure to rank by, or the order of the file.", [.. EventTable.Rankings.Keys]);
        var top = new Option<int?>("--top") { Description = "Lists only the first N events or pairs.", HelpName = "N" };
        var pairs = new Option<bool>("--pairs") { Description = "Lists the second-order Birnbaum importance of all pairs of events, by magnitude." };
        var compare = new Option<string[]>("--compare")
        {
            Description = "Tests which of two events matters more, whatever the probabilities of the others.",
            HelpName = "A B",
            Arity = new ArgumentArity(2, 2),
            AllowMultipleArgumentsPerToken = true,
        };
        var coherence = new Option<bool>("--coherence")
        {
            Description = "Checks that the top event rises with every event and depends on each. If not, the exit code is 1.",
        };
        var json = new Option<bool>("--json") { Description = "Writes one JSON object for each file." };
        var csv = new Option<bool>("--csv") { Description = "Writes comma-separated values." };
        foreach (var option in (Option[])[sort, top, pairs, compare, coherence, json, csv])
        {
            command.Options.Add(option);
        }

        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            Option[][] exclusions = [[json, csv], [csv, compare, coherence], [top, compare, coherence], [sort, pairs, compare, coherence]];
            foreach (var rivals in exclusions)
            {
                if (Array.FindAll(rivals, option => parsed.GetResult(option) is { Implicit: false }) is [var first, var second, ..])
                {
                    throw new UsageException($"choose one of {first.Name} and {second.Name}");
                }
            }

            var run = new ImportanceRun(readingOptions.Resolve(parsed), budgetOptions.Resolve(parsed, terminal))
            {
                Time = time.Resolve(parsed),
                Ranking = parsed.GetRequiredValue(sort),
                Top = parsed.GetValue(top) is < 1 ? throw new UsageException("--top must be at least 1") : parsed.GetValue(top) ?? int.MaxValue,
                ListsPairs = parsed.GetValue(pairs),
                Compared = parsed.GetValue(compare) ?? [],
                ChecksCoherence = parsed.GetValue(coherence),
                Format = parsed.GetValue(json) ? ResultFormat.Json : parsed.GetValue(csv) ? ResultFormat.Csv : ResultFormat.Table,
            };
            return run.Over(parsed.GetRequiredValue(input), terminal);
        });
        return command;
    }
}
