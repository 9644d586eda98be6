using System.CommandLine;
using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;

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
        var (first, second) = (ReadingOptions.AddInput(command, "A"), ReadingOptions.AddInput(command, "B"));
        var json = new Option<bool>("--json") { Description = "Writes one JSON object for each pair." };
        var keep = new Option<string[]>("--keep") { Description = "Also compares the element of this name. Repeat it for several.", HelpName = "NAME" };
        var exact = new Option<bool>("--exact") { Description = "Accepts no rounding. By default, canonical forms may differ by a relative 1e-12." };
        var certificate = new Option<string>("--certificate")
        {
            Description = "Also writes the claim for an SMT solver, or a folder of claims. For trees without spares, over the same events.",
            HelpName = "FILE.smt2",
        };
        var dialect = new Option<string>("--second-dialect") { Description = "Whose reading applies to B. Default: as for A." }.AcceptOnlyFromAmong("storm",
            "dftcalc");
        foreach (var option in (Option[])[json, keep, exact, certificate, dialect])
        {
            command.Options.Add(option);
        }

        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var budget = budgetOptions.Resolve(parsed, terminal);
            var secondOptions = parsed.GetValue(dialect) is { } word
                ? reading.Options with { Dialect = word == "dftcalc" ? Dialect.DftCalc : Dialect.Storm }
                : reading.Options;
            var options = new EquivalenceOptions { AllowRounding = !parsed.GetValue(exact), Keep = [.. parsed.GetValue(keep) ?? []] };
            var partners = new PartnerFiles(parsed.GetRequiredValue(first), parsed.GetRequiredValue(second));
            if (parsed.GetValue(certificate) is { } path && (path == "-" || !options.Keep.IsEmpty))
            {
                throw new UsageException(path == "-" ? "--certificate needs a file, since the verdict goes to standard output" : "--certificate covers the top event only, so it excludes --keep");
            }

            var code = Batch.Run(terminal, parsed.GetRequiredValue(first), parsed.GetValue(certificate), ".smt2", job =>
            {
                if (!partners.Includes(job.File))
                {
                    return ExitCode.Done;
                }

                var partner = partners.Of(job.File) ?? throw new UsageException($"{parsed.GetValue(second)} holds no tree of this name");
                if (Load(job, partner, terminal, reading, secondOptions) is not var (one, other))
                {
                    return ExitCode.BadInput;
                }

                var verdict = Equivalence.Check(one, other, options, budget());
                Print(job, partner, verdict, parsed.GetValue(json));
                if (job.Target is not null)
                {
                    WriteCertificate(job, partner, one, other);
                }

                return verdict.Kind switch { VerdictKind.Equivalent => ExitCode.Done, VerdictKind.Different => ExitCode.No, _ => ExitCode.NoAnswer };
            });
            foreach (var file in partners.Unpaired)
            {
                terminal.Error.WriteLine(VisibleText.Of($"{file.DisplayName}: warning: {parsed.GetValue(first)} holds no tree of this name"));
            }

            return code;
        });
        return command;
    }

    /// <summary>Both trees, or null if either has an error. A parameter that is set need only be in one of them.</summary>
    private static (FaultTree, FaultTree)? Load(Job job, InputFile partner, Terminal terminal, Reading reading, ReadOptions secondOptions)
    {
        var one = Read(job, reading.Options);
        var other = (FaultTree?)null;
        using var messages = new StringWriter { NewLine = "\n" };
        new Job(partner, null, new Terminal(terminal.OpenInput, job.Output, messages), job.Output, messages).Attempt(second =>
        {
            other = Read(second, secondOptions);
            return ExitCode.Done;
        });
        Array.ForEach(messages.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries), job.Say);
        if (one is null || other is null)
        {
            return null;
        }

        return job.File.RelativePath is null && reading.Settings.Keys.Except(one.Parameters).Except(other.Parameters).FirstOrDefault() is { } unknown
            ? throw new RefusalException($"neither tree has a parameter \"{unknown}\"")
            : (reading.Assign(one, inFolder: true), reading.Assign(other, inFolder: true));

        static FaultTree? Read(Job job, ReadOptions options)
        {
            var result = job.Read(job.ReadBytes(), options);
            job.Report(result.Diagnostics);
            return result.Tree;
        }
    }

    private static void Print(Job job, InputFile partner, Verdict verdict, bool asJson)
    {
        if (asJson)
        {
            new JsonText(job.Output).Line(json =>
            {
                json.WriteString("file", job.File.DisplayName);
                json.WriteString("other", partner.DisplayName);
                json.WriteVerdict(verdict);
            });
        }
        else
        {
            job.Output.WriteLine(VisibleText.Of(job.File.RelativePath is { } name ? $"{name}: {verdict}" : verdict.ToString()));
        }
    }

    private static void WriteCertificate(Job job, InputFile partner, FaultTree first, FaultTree second)
    {
        if (new[] { job.File, partner }.Any(file => Path.GetFullPath(file.Path) == Path.GetFullPath(job.Target!)))
        {
            throw new UsageException($"the certificate would overwrite the tree in {job.Target}");
        }

        job.WriteResult(new Certificate(first, second).WriteTo);
    }
}
