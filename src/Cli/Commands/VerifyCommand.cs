using GalileoTools.Parser;

namespace GalileoTools.Cli;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "verify",
            "Proves that two trees, or the like-named trees of two folders, have the same time to failure, or shows where they differ. "
            + "Exits with 0 for equivalent, 1 for different and 3 for unknown.",
            "galileo reduce examples/hecs.dft | galileo verify examples/hecs.dft -",
            "galileo reduce examples -o reduced && galileo verify examples reduced --json",
            "galileo reduce examples/worked-rewrite.dft --level logic | galileo verify examples/worked-rewrite.dft - --certificate claim.smt2");
        var (first, second) = (command.Input("A"), command.Input("B"));
        var json = command.Flag("--json", "Writes one JSON object for each pair.");
        var keep = command.Value<string[]>("--keep", "NAME", "Also compares the element of this name. Repeat it for several.");
        var exact = command.Flag("--exact", "Accepts no rounding. By default, canonical forms may differ by a relative 1e-12.");
        var certificate = command.Value<string>(
            "--certificate",
            "FILE.smt2",
            "Also writes the claim for an SMT solver, or a folder of claims. For trees over the same events.");
        var dialect = command.Value<string>("--second-dialect", null, "Whose reading applies to B. Default: as for A.");
        dialect.AcceptOnlyFromAmong("storm", "dftcalc");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var secondReading = parsed.GetValue(dialect) is { } word
                ? reading.Options with { Dialect = Enum.Parse<Dialect>(word, ignoreCase: true) }
                : reading.Options;
            var options = new VerifyOptions { Exact = parsed.GetValue(exact), Keep = [.. parsed.GetValue(keep) ?? []] };
            var run = new VerifyRun(reading, secondReading, options, budgetOptions.Resolve(parsed, terminal), parsed.GetValue(json));
            var (a, b) = (parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
            var partners = new PartnerFiles(a, b);
            if (parsed.GetValue(certificate) is { } path && (path == "-" || !options.Keep.IsEmpty))
            {
                throw new UsageException(path == "-"
                    ? "--certificate needs a file, since the verdict goes to standard output"
                    : "--certificate covers the top event only, so it excludes --keep");
            }

            var code = Batch.Run(terminal, a, parsed.GetValue(certificate), ".smt2", job => partners.Includes(job.File)
                ? run.On(job, partners.Of(job.File) ?? throw new UsageException($"{b} holds no tree of this name"))
                : ExitCode.Done);
            if (partners.PassedOver.Count > 0)
            {
                terminal.Error.WriteLine(InputFile.PassedOver(partners.PassedOver));
            }

            foreach (var file in partners.Unpaired)
            {
                terminal.Error.WriteLine(VisibleText.Of($"{file.DisplayName}: warning: {a} holds no tree of this name"));
            }

            return code;
        });
        return command;
    }
}
