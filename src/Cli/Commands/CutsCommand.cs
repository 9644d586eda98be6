using System.CommandLine;
using GalileoTools.Analysis.Cuts;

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
        var input = ReadingOptions.AddInput(command);
        var output = ReadingOptions.AddOutput(command);
        var count = new Option<bool>("--count") { Description = "Writes only their number, which needs no listing." };
        var maxOrder = new Option<int?>("--max-order") { Description = "Keeps only those of at most this many events.", HelpName = "N" };
        var cutoff = new Option<string>("--cut-off", "--cutoff") { Description = "Keeps only those of at least this probability.", HelpName = "P" };
        var top = new Option<int?>("--top") { Description = "Lists only the N likeliest, the likeliest first.", HelpName = "N" };
        var bounds = new Option<bool>("--bounds") { Description = "Adds the top event's exact probability, and the rare-event and min-cut upper bounds." };
        var depth = new Option<int?>("--inclusion-exclusion")
        {
            Description = "As --bounds, and adds the bounds of inclusion-exclusion up to this depth.",
            HelpName = "DEPTH",
        };
        var json = new Option<bool>("--json") { Description = "Writes one JSON object for each file." };
        foreach (var option in (Option[])[count, maxOrder, cutoff, top, bounds, depth, json])
        {
            command.Options.Add(option);
        }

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

            var run = new CutsRun(readingOptions.Resolve(parsed), budgetOptions.Resolve(parsed, terminal))
            {
                Request = new CutRequest
                {
                    MaxOrder = parsed.GetValue(maxOrder) ?? int.MaxValue,
                    Cutoff = parsed.GetValue(cutoff) is { } text ? ProbabilityText.Parse(cutoff.Name, text) : 0,
                    Top = parsed.GetValue(top),
                    Time = time.Resolve(parsed),
                },
                Lists = !parsed.GetValue(count),
                BoundsDepth = parsed.GetValue(depth) ?? (parsed.GetValue(bounds) ? 0 : null),
                IsJson = parsed.GetValue(json),
            };
            var path = parsed.GetRequiredValue(input);
            return Batch.Run(terminal, path, parsed.GetValue(output), run.IsJson ? ".cuts.json" : ".cuts.txt", run.Work);
        });
        return command;
    }
}
