namespace GalileoTools.Cli;

internal static class FormulaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "formula",
            "Writes the top event's failure probability as a formula: "
            + "for any distributions, and for exponential events as a function of time, with the MTTF.",
            "galileo formula examples/cardiac-assist.dft",
            "galileo formula examples/cardiac-assist.dft --structure",
            "galileo formula examples/cardiac-assist.dft --form inclusion-exclusion",
            "galileo formula examples/level-crossing.dft --importance x1 x9",
            "galileo formula examples/asn-gateway.dft --top-event B1 --form explicit --syntax latex",
            "galileo formula examples/weibull-pumps.dft -o pumps.py");
        var input = command.Input();
        var output = command.Output();
        var syntax = command.Value<string>("--syntax", null, "Default: latex if OUT ends in .tex, python if it ends in .py, and otherwise text.")
            .AcceptOnlyFromAmong("text", "latex", "python");
        var form = command.Choice(
            "--form",
            "general speaks of each event's F(t) and f(t), and explicit of its rate. "
            + "auto writes both where both exist; in Python, the one that computes best. "
            + "inclusion-exclusion is auto as a sum over the intersections of the cut sets, or of a dynamic tree's terms.",
            "auto",
            "general",
            "explicit",
            "inclusion-exclusion");
        var importance = command.Value<string[]>(
            "--importance", "EVENT...", "Adds the importance measures of these basic events, or without a name of all. Put it after IN.");
        importance.Arity = ArgumentArity.ZeroOrMore;
        importance.AllowMultipleArgumentsPerToken = true;
        var mttf = command.Flag("--mttf", "Writes out the explicit MTTF however long it is. Otherwise a long one stays an integral.");
        var structure = command.Flag("--structure", "Writes the structure function in the temporal algebra instead.");
        var noReduce = command.Flag("--no-reduce", "Keeps the gates as written. Otherwise FDEPs first become gates where that changes nothing.");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var limits = budgetOptions.Resolve(parsed, terminal);
            var (chosen, extension) = (parsed.GetValue(syntax) ?? Path.GetExtension(parsed.GetValue(output))) switch
            {
                "latex" or ".tex" => (FormulaSyntax.Latex, ".tex"),
                "python" or ".py" => (FormulaSyntax.Python, ".py"),
                _ => (FormulaSyntax.Text, ".txt"),
            };
            var options = new FormulaOptions
            {
                Syntax = chosen,
                Form = FormOf(parsed.GetValue(form), parsed.GetValue(structure)),
                Reduce = !parsed.GetValue(noReduce),
                Mttf = parsed.GetValue(mttf),
                ImportanceOf = parsed.GetResult(importance) is { Implicit: false } ? [.. parsed.GetValue(importance) ?? []] : null,
            };
            RequireFit(options);
            return Batch.Run(terminal, parsed.GetRequiredValue(input), parsed.GetValue(output), extension, reading.Then((job, tree) =>
            {
                if (job.InFolder && job.Target is null)
                {
                    job.Output.WriteLine($"{(chosen is FormulaSyntax.Latex ? '%' : '#')} ==> {VisibleText.Of(job.File.DisplayName)} <==");
                }

                return job.WriteResult(tree.DeriveFormula(options, limits.Start()));
            }));
        });
        return command;
    }

    private static FormulaForm FormOf(string? form, bool structure) => (form, structure) switch
    {
        ("auto", _) => structure ? FormulaForm.Structure : FormulaForm.Automatic,
        (_, true) => throw new UsageException("--structure has no --form"),
        ("general", _) => FormulaForm.General,
        ("explicit", _) => FormulaForm.Explicit,
        _ => FormulaForm.InclusionExclusion,
    };

    private static void RequireFit(FormulaOptions options)
    {
        var conflict = options switch
        {
            { ImportanceOf: not null, Form: FormulaForm.Structure } => "choose one of --importance and --structure",
            { ImportanceOf: not null, Form: FormulaForm.InclusionExclusion } => "choose one of --importance and --form inclusion-exclusion",
            { ImportanceOf: not null, Mttf: true } => "choose one of --importance and --mttf",
            { Mttf: true, Form: FormulaForm.Structure or FormulaForm.General } => "--mttf needs the explicit form",
            _ => null,
        };
        if (conflict is not null)
        {
            throw new UsageException(conflict);
        }
    }
}
