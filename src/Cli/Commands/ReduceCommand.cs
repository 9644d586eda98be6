namespace GalileoTools.Cli;

internal static class ReduceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "reduce",
            "Writes a smaller tree with the same time to failure, in Galileo that Storm reads.",
            "galileo reduce examples/hecs.dft -o hecs-reduced.dft",
            "galileo reduce examples/worked-rewrite.dft --level logic --trace",
            "galileo reduce examples/hcas.dft --keep Pumps --verify --states",
            "galileo reduce examples -o reduced --report origins.json",
            "galileo reduce --list-rules");
        var input = command.Input();
        input.Arity = ArgumentArity.ZeroOrOne;
        var output = command.Output();
        var ruleOptions = new RuleOptions(command);
        var list = command.Flag("--list-rules", "Lists the rules, and does nothing else.");
        var trace = command.Flag("--trace", "Shows each rewrite on standard error.");
        var verify = command.Flag(
            "--verify", "Proves the result equivalent first. If it is refuted (exit code 1) or stays unproved (3), nothing is written.");
        var states = command.Flag("--states", "Also counts the states that Storm builds before and after, up to --max-states.");
        var check = command.Flag("--check", "Writes nothing, and exits with 1 if OUT, or else IN, differs from what would be written.");
        var extended = command.Flag("--extended", "Writes also what galileo reads but Storm does not, such as the negations that are left.");
        var report = command.Value<string>(
            "--report", "FILE.json", "Maps each new or merged element to the originals, as one line of JSON for each file.");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(list))
            {
                RuleOptions.ListRules(terminal.Output);
                return ExitCode.Done;
            }

            var source = parsed.GetValue(input) ?? throw new UsageException("reduce needs a tree, a folder or -. See galileo reduce --help.");
            var target = parsed.GetValue(output);
            if (parsed.GetValue(check) && (target is "-" || (target is null && source is "-") || parsed.GetValue(report) is not null))
            {
                throw new UsageException(
                    "--check compares with a file and writes nothing, so it takes neither --report nor a standard stream in that file's place");
            }

            var options = ruleOptions.Resolve(parsed) with { RecordSteps = parsed.GetValue(trace) };
            var reading = readingOptions.Resolve(parsed);
            var limits = budgetOptions.Resolve(parsed, terminal);
            var run = new ReduceRun(reading.Options.Dialect, options, limits, ReportFile.At(parsed.GetValue(report), source, target))
            {
                Checks = parsed.GetValue(check),
                Verifies = parsed.GetValue(verify),
                CountsStates = parsed.GetValue(states),
                IsExtended = parsed.GetValue(extended),
            };
            var code = Batch.Run(terminal, source, target, ".dft", reading.Then(run.On));
            run.Report?.Write(terminal);
            return code;
        });
        return command;
    }
}
