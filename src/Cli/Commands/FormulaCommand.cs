using System.CommandLine;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

internal static class FormulaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "formula",
            "Writes the top event's failure probability as a formula: for any distributions, and for exponential events as a function of time, with the MTTF.",
            "galileo formula examples/cardiac-assist.dft",
            "galileo formula examples/cardiac-assist.dft --structure",
            "galileo formula examples/asn-gateway.dft --top-event B1 --form explicit --syntax latex",
            "galileo formula examples/weibull-pumps.dft -o pumps.py");
        var input = ReadingOptions.AddInput(command);
        var output = ReadingOptions.AddOutput(command);
        var syntax = new Option<string>("--syntax") { Description = "Default: latex if OUT ends in .tex, python if it ends in .py, and otherwise text." }
            .AcceptOnlyFromAmong("text", "latex", "python");
        var form = Choice.Of(
            "--form",
            "general speaks of each event's F(t) and f(t), and explicit of its rate. auto writes both where both exist; in Python, the one that computes best.",
            "auto",
            "general",
            "explicit");
        var structure = new Option<bool>("--structure") { Description = "Writes the structure function in the temporal algebra instead." };
        var noReduce = new Option<bool>("--no-reduce") { Description = "Keeps the gates as written. Otherwise FDEPs first become gates where that changes nothing." };
        foreach (var option in (Option[])[syntax, form, structure, noReduce])
        {
            command.Options.Add(option);
        }

        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var budget = budgetOptions.Resolve(parsed, terminal);
            var (chosen, extension) = (parsed.GetValue(syntax) ?? Path.GetExtension(parsed.GetValue(output))) switch
            {
                "latex" or ".tex" => (FormulaSyntax.Latex, ".tex"),
                "python" or ".py" => (FormulaSyntax.Python, ".py"),
                _ => (FormulaSyntax.Text, ".txt"),
            };
            var options = new FormulaOptions { Syntax = chosen, Form = FormOf(parsed.GetValue(form), parsed.GetValue(structure)), KeepsGates = parsed.GetValue(noReduce) };
            return Batch.Run(terminal, parsed.GetValue(input)!, parsed.GetValue(output), extension, job => Run(job, reading, options, budget()));
        });
        return command;
    }

    private static FormulaForm FormOf(string? form, bool structure) => (form, structure) switch
    {
        ("auto", _) => structure ? FormulaForm.Structure : FormulaForm.Automatic,
        (_, true) => throw new UsageException("--structure has no --form"),
        ("general", _) => FormulaForm.General,
        _ => FormulaForm.Explicit,
    };

    private static int Run(Job job, Reading reading, FormulaOptions options, Budget budget)
    {
        if (reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        if (job is { Target: null, File.RelativePath: not null })
        {
            job.Output.WriteLine($"{(options.Syntax is FormulaSyntax.Latex ? '%' : '#')} ==> {VisibleText.Of(job.File.DisplayName)} <==");
        }

        job.WriteResult(writer => FormulaWriter.Write(writer, tree, options, budget));
        return ExitCode.Done;
    }
}
