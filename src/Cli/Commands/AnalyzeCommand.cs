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
        var input = command.Input();
        var times = command.Value<string[]>(
            "--time", "T", "The times: numbers, lists such as 1,10,100, or ranges FROM:TO:STEP (ten steps if STEP is left out).", "-t");
        times.AllowMultipleArgumentsPerToken = true;
        var mttf = command.Flag("--mttf", "Computes the mean time to failure.");
        var json = command.Flag("--json", "Writes one JSON object for each file, or for each row of a --set list.");
        var csv = command.Flag("--csv", "Writes comma-separated values.");
        var plot = command.Value<string>("--plot", "FILE.svg", "Draws the unreliability up to the last time.");
        var limit = command.Value<string>("--fail-above", "P", "Exits with 1 if the worst case at any of the times is above this probability.");
        var races = command.Choice(
            "--races",
            "Where the order of dependencies matters: give the best and the worst case, or fire them in the order of the file.",
            "bounds",
            "first");
        var noReduce = command.Flag("--no-reduce", "Analyses the tree as written, without reducing it first.");

        // --time takes every word up to the next option, so IN may be found among the times.
        input.Arity = ArgumentArity.ZeroOrOne;
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var (path, words) = SeparateInput(parsed.GetValue(input), parsed.GetValue(times) ?? []);
            var format = ResultFormats.Of(parsed.GetValue(json), parsed.GetValue(csv));
            var reading = readingOptions.Resolve(parsed, allowLists: true);
            var limits = budgetOptions.Resolve(parsed, terminal);
            var options = new AnalysisOptions
            {
                Times = TimeList.Parse(words),
                Mttf = parsed.GetValue(mttf),
                Curve = parsed.GetValue(plot) is not null,
                FireInFileOrder = parsed.GetValue(races) == "first",
                Reduce = !parsed.GetValue(noReduce),
            };
            var run = new AnalyzeRun(reading, limits, options)
            {
                Format = format,
                Limit = parsed.GetValue(limit) is { } text ? ProbabilityText.Parse("--fail-above", text) : null,
                Plot = parsed.GetValue(plot),
            };
            return run.Over(path, terminal);
        });
        return command;
    }

    private static (string Path, string[] Times) SeparateInput(string? path, string[] words) => (path, words) switch
    {
        (not null, _) => (path, words),
        (_, [_, .., var last]) when Path.Exists(last) || !TimeList.IsValid(last) => (last, words[..^1]),
        _ => throw new UsageException("analyze needs a file, a folder or -. See galileo analyze --help."),
    };
}
