namespace GalileoTools.Cli;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExplainedCommand(
            "check",
            "Lists a tree's errors and warnings, and on request what Storm would refuse or get wrong. Exits with 2 if there is an error.",
            "galileo check examples/hecs.dft",
            "galileo check examples/cardiac-assist.dft --for storm",
            "galileo check examples --sarif -o check.sarif");
        var input = command.Input();
        var output = command.Output("The file for the list. Default: standard output.");
        var target = command.Value<string>(
            "--for",
            null,
            "Also lists what this tool would refuse or misread in the file as written, and where its defaults can give a wrong answer.");
        target.AcceptOnlyFromAmong("storm");
        var format = command.Choice("--format", "How to list the diagnostics.", "text", "json", "sarif");
        var json = command.Flag("--json", "One JSON object for each file, on one line. Short for --format json.");
        var sarif = command.Flag("--sarif", "One SARIF 2.1.0 log for all files. Short for --format sarif.");
        var strict = command.Flag("--strict", "Exits with 1 if there are warnings but no errors.");
        var reading = new ReadingOptions(command);
        command.SetAction(parsed =>
        {
            var named = parsed.GetResult(format)?.Implicit == false ? parsed.GetValue(format) : null;
            string?[] asked = [named, parsed.GetValue(json) ? "json" : null, parsed.GetValue(sarif) ? "sarif" : null];
            var chosen = asked.OfType<string>().Distinct().ToList() switch
            {
                [] => "text",
                [var one] => one,
                _ => throw new UsageException("choose one of --format, --json and --sarif"),
            };
            var isForStorm = parsed.GetValue(target) is not null;
            var run = new CheckRun(reading.Resolve(parsed), chosen, isForStorm, IsStrict: parsed.GetValue(strict));
            return run.On(terminal, parsed.GetValue(input)!, parsed.GetValue(output));
        });
        return command;
    }
}
