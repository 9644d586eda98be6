using System.CommandLine;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Markov;

namespace GalileoTools.Cli;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "analyze",
            "Computes the unreliability at given times, and the mean time to failure. With neither --time nor --mttf, both, at time 1.",
            "galileo analyze examples/hecs.dft --time 100 1000 --mttf",
            "galileo analyze examples/cardiac-assist.dft --time 0:1000:250 --csv",
            "galileo analyze examples/asn-gateway.dft --time 100 --set code=1e-4,1e-3 --set hardware=1e-5 --set people=1e-3 --set threat=2e-4",
            "galileo analyze examples/level-crossing.dft --time 5 --fail-above 0.5 --json");
        var input = ReadingOptions.AddInput(command);
        var times = new Option<string[]>("--time", "-t")
        {
            Description = "The times: numbers, lists such as 1,10,100, or ranges FROM:TO:STEP (ten steps if STEP is left out).",
            HelpName = "T",
            AllowMultipleArgumentsPerToken = true,
        };
        var mttf = new Option<bool>("--mttf") { Description = "Computes the mean time to failure." };
        var json = new Option<bool>("--json") { Description = "Writes one JSON object for each file, or for each row of a --set list." };
        var csv = new Option<bool>("--csv") { Description = "Writes comma-separated values." };
        var plot = new Option<string>("--plot") { Description = "Draws the unreliability up to the last time.", HelpName = "FILE.svg" };
        var limit = new Option<string>("--fail-above") { Description = "Exits with 1 if the worst case at any of the times is above this probability.", HelpName = "P" };
        var races = Choice.Of(
            "--races", "Where the order of dependencies matters: give the best and the worst case, or fire them in the order of the file.", "bounds", "first");
        var noReduce = new Option<bool>("--no-reduce") { Description = "Analyses the tree as written, without reducing it first." };
        foreach (var option in (Option[])[times, mttf, json, csv, plot, limit, races, noReduce])
        {
            command.Options.Add(option);
        }

        // --time takes every word up to the next option, so IN may be found among the times.
        input.Arity = ArgumentArity.ZeroOrOne;
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var (path, words) = SeparateInput(parsed.GetValue(input), parsed.GetValue(times) ?? []);
            if (parsed.GetValue(json) && parsed.GetValue(csv))
            {
                throw new UsageException("choose one of --json and --csv");
            }

            var run = new AnalyzeRun(readingOptions.Resolve(parsed, allowLists: true), budgetOptions.Resolve(parsed, terminal))
            {
                Request = new ReliabilityRequest
                {
                    Times = TimeList.Parse(words),
                    Mttf = parsed.GetValue(mttf),
                    Races = parsed.GetValue(races) == "first" ? Races.First : Races.Open,
                },
                Format = parsed.GetValue(json) ? ResultFormat.Json : parsed.GetValue(csv) ? ResultFormat.Csv : ResultFormat.Table,
                Reduces = !parsed.GetValue(noReduce),
                Limit = parsed.GetValue(limit) is { } text ? ProbabilityText.Parse("--fail-above", text) : null,
                Plot = parsed.GetValue(plot),
            };
            return run.Over(path, terminal);
        });
        return command;
    }

    private static (string Path, string[] Times) SeparateInput(string? path, string[] words) =>
        path is not null ? (path, words)
        : words is [_, .., var last] && (Path.Exists(last) || !TimeList.IsValid(last)) ? (last, words[..^1])
        : throw new UsageException("analyze needs a file, a folder or -. See galileo analyze --help.");
}
