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
            "galileo convert examples/asn-gateway.dft --top-event B1 --flat -o b1.rbd.svg",
            "galileo convert examples/hcas.dft --time 1000 -o hcas.svg",
            "galileo convert examples --to storm -o converted --report renamings.json");
        var input = command.Input();
        var output = command.Output();
        var overview = string.Join("; ", OutputFormat.All.Select(format => $"{format.Name} ({format.Extension}): {format.Description}"));
        var to = command.Value<string>("--to", "FORMAT", $"The format. Default: by OUT's extension. {overview}.");
        to.AcceptOnlyFromAmong([.. OutputFormat.All.Select(format => format.Name)]);
        var time = command.Value<double?>("--time", "T", "Shows in dot and svg how likely each element is to have failed at this time.");
        var flat = command.Flag("--flat", "Writes a block diagram as a series of the minimal cut sets, each a parallel block.");
        var report = command.Value<string>("--report", "FILE.json", "Lists the names that had to change, as one line of JSON for each file.");
        var readingOptions = new ReadingOptions(command);
        var budgetOptions = new BudgetOptions(command);
        command.SetAction(parsed =>
        {
            var reading = readingOptions.Resolve(parsed);
            var limits = budgetOptions.Resolve(parsed, terminal);
            var source = parsed.GetRequiredValue(input);
            var target = parsed.GetValue(output);
            var options = new ConvertOptions { Time = parsed.GetValue(time), Dialect = reading.Options.Dialect, Flat = parsed.GetValue(flat) };
            var format = Choose(parsed.GetValue(to), target);
            CheckTime(options.Time, format);
            if (options.Flat && format.Name is not ("rbd" or "rbd-json" or "rbd-svg"))
            {
                throw new UsageException($"--flat applies to rbd, rbd-json and rbd-svg, not to {format.Name}");
            }

            var renamings = ReportFile.At(parsed.GetValue(report), source, target);
            var code = Batch.Run(terminal, source, target, format.Extension, reading.Then((job, tree) =>
            {
                if (job is { InFolder: true, File.IsBlockDiagram: true, Target: { } path } && OutputPaths.AreSame(path, job.File.Path))
                {
                    job.Note("note: left as it is, since it would be written over itself; name it to have it rewritten");
                    return ExitCode.Done;
                }

                var conversion = tree.ConvertTo(format, options, limits.Start());
                job.Report(conversion.Warnings);
                if (conversion.Advice is { } advice)
                {
                    job.Note($"note: {advice}");
                }

                job.WriteResult(conversion.WriteTo);
                var changes = conversion.NameChanges;
                renamings?.Add(job.File, json => json.WriteRenamings(changes));
                return ExitCode.Done;
            }));
            renamings?.Write(terminal);
            return code;
        });
        return command;
    }

    private static OutputFormat Choose(string? name, string? output)
    {
        var path = output?.ToLowerInvariant() switch
        {
            [.., '.', 'g', 'a', 'l'] => ".dft",
            [.., '.', 'g', 'v'] => ".dot",
            var other => other ?? "",
        };
        var fitting = OutputFormat.All
            .Where(format => name is null ? path.EndsWith(format.Extension, StringComparison.Ordinal) : format.Name == name);
        var lack = output is null ? "convert needs a format" : $"the name {output} implies no format";
        return fitting.MaxBy(format => format.Extension.Length)
            ?? throw new UsageException($"{lack}; give --to with one of {string.Join(", ", OutputFormat.All.Select(format => format.Name))}");
    }

    private static void CheckTime(double? time, OutputFormat format)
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
