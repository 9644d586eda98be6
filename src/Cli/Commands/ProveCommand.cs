namespace GalileoTools.Cli;

internal static class ProveCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "prove",
            "Decides a law of the time-of-failure algebra, and gives an order of failures if it does not hold.",
            "galileo prove \"A before (B + C) = (A before B) * (A before C)\"",
            "galileo prove \"PAND(A, PAND(B, C)) = C * (A before C) * (B before C)\" --distinct");
        var parts = new Argument<string[]>("LAW")
        {
            Description = "LEFT = RIGHT, a file that holds it, or - for standard input. Several are read as one text: a law, and definitions.",
            Arity = ArgumentArity.OneOrMore,
        };
        command.Arguments.Add(parts);
        var distinct = command.Flag("--distinct", "Assumes that no two names fail at the same time.");
        var json = command.Flag("--json", "Writes the verdict as one JSON object.");
        var budgetOptions = new BudgetOptions(command, "The most steps that the search may take.", "The most seconds to spend.");
        command.SetAction(parsed =>
        {
            var limits = budgetOptions.Resolve(parsed, terminal);
            var sources = new LawSources(parsed.GetRequiredValue(parts), terminal);
            var report = new LawReport(terminal.Output, parsed.GetValue(distinct), parsed.GetValue(json));
            try
            {
                var verdict = TimeAlgebra.Prove(sources.Text, parsed.GetValue(distinct), limits.Start());
                sources.Report(verdict.Diagnostics);
                if (verdict.Holds is null)
                {
                    return ExitCode.BadInput;
                }

                report.Write(verdict);
                return ExitCode.Of(verdict.Holds);
            }
            catch (BudgetExceededException)
            {
                report.WriteUnknown();
                throw;
            }
        });
        return command;
    }
}
