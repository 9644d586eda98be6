using System.CommandLine;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Parser;

namespace GalileoTools.Cli;

internal static class ConvertCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "convert",
            "Writes a tree in another tool's format, as a picture or as a block diagram. A conversion that would change its meaning is an error.",
            "galileo convert examples/hecs.dft --to json",
            "galileo convert examples/level-crossing.dft -o level-crossing.xml",
            "galileo convert examples/mcs.dft --to rbd",
            "galileo convert examples/hcas.dft --time 1000 -o hcas.svg",
            "galileo convert examples --to storm -o converted --report renamings.json");
        var input = ReadingOptions.AddInput(command);
        var output = ReadingOptions.AddOutput(command);
        var to = new Option<string>("--to") { Description = $"The format. Default: by OUT's extension. {TargetFormat.Overview}", HelpName = "FORMAT" };
        var time = new Option<double?>("--time") { Description = "Shows in dot and svg how likely each element is to have failed at this time.", HelpName = "T" };
        var report = new Option<string>("--report") { Description = "Lists the names that had to change, as one line of JSON for each file.", HelpName = "FILE.json" };
        command.Options.Add(to.AcceptOnlyFromAmong([.. TargetFormat.All.Select(format => format.Name)]));
        command.Options.Add(time);
        command.Options.Add(report);
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var startClock = budgetOptions.Resolve(parsed, terminal);
            var source = parsed.GetRequiredValue(input);
            var target = parsed.GetValue(output);
            var at = parsed.GetValue(time);
            var format = TargetFormat.Choose(parsed.GetValue(to), target);
            CheckTime(at, format);
            var renamings = ReportFile.At(parsed.GetValue(report), source, target);
            var code = Batch.Run(terminal, source, target, format.Extension, job =>
            {
                if (reading.Load(job) is not { } tree)
                {
                    return ExitCode.BadInput;
                }

                var budget = startClock();
                var probabilities = at is null ? null : ElementProbabilities.At(tree, at.Value, budget.OrPatience());
                var export = format.Prepare(new TargetFormat.Source(tree, reading.Options.Dialect is Dialect.DftCalc, probabilities, budget));
                job.Report(probabilities?.Note is { } note ? [new Diagnostic(Severity.Warning, Codes.NoProbability, note)] : export.Warnings);
                if (export.Advice is { } advice)
                {
                    job.Say($"{job.File.DisplayName}: note: {advice}");
                }

                job.WriteResult(export.WriteTo);
                var changed = export.Renamings;
                renamings?.Add(job.File, json => json.WriteRenamings(changed));
                return ExitCode.Done;
            });
            renamings?.Write(terminal);
            return code;
        });
        return command;
    }

    private static void CheckTime(double? time, TargetFormat format)
    {
        if (time is not (null or (>= 0 and < double.PositiveInfinity)))
        {
            throw new UsageException("--time must be a number that is not negative");
        }

        if (time is not null && format.Name is not ("dot" or "svg"))
        {
            throw new UsageException($"--time applies to dot and svg, not to {format.Name}");
        }
    }
}
