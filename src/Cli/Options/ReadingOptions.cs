using System.CommandLine;
using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>The options of every command that reads a tree.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string> _dialect = Choice.Of("--dialect", "Whose reading applies where the tools disagree.", "storm", "dftcalc");

    private readonly Option<string> _dependencies = Choice.Of(
        "--fdep",
        "When dependents fail: after their trigger, as in Storm, or with it, as in the papers. With simultaneous, the result may differ from Storm's for the original.",
        "storm",
        "simultaneous");

    private readonly Option<string[]> _settings = new("--set") { Description = "Gives a param its value. Repeat it for several.", HelpName = "NAME=VALUE" };
    private readonly Option<string> _top = new("--top-event") { Description = "Works on this element in place of the file's top event.", HelpName = "NAME" };

    public ReadingOptions(Command command)
    {
        foreach (var option in (Option[])[_dialect, _settings, _top, _dependencies])
        {
            command.Options.Add(option);
        }
    }

    /// <summary>Adds the usual first argument: a file, a folder or standard input.</summary>
    public static Argument<string> AddInput(Command command, string name = "IN")
    {
        var input = new Argument<string>(name) { Description = "A tree in Galileo, Storm's JSON or Open-PSA; a folder of them; or - for standard input." };
        input.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', _, ..] word }] && !Path.Exists(word))
            {
                result.AddError($"Unknown option '{word}'.");
            }
        });
        command.Arguments.Add(input);
        return input;
    }

    public static Option<string> AddOutput(Command command, string description = "The file to write, or the folder that mirrors IN. Default: standard output.")
    {
        var output = new Option<string>("--output", "-o") { Description = description, HelpName = "OUT" };
        command.Options.Add(output);
        return output;
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="allowLists">Whether <c>--set x=1,2,5</c> is allowed.</param>
    public Reading Resolve(ParseResult parsed, bool allowLists = false)
    {
        var options = new ReadOptions
        {
            Dialect = parsed.GetValue(_dialect) == "dftcalc" ? Dialect.DftCalc : Dialect.Storm,
            TopEvent = parsed.GetValue(_top),
            SimultaneousDependencies = parsed.GetValue(_dependencies) == "simultaneous",
        };
        var settings = new OrderedDictionary<string, ImmutableArray<Rational>>();
        foreach (var setting in parsed.GetValue(_settings) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var list])
            {
                throw new UsageException($"--set takes NAME=VALUE, not \"{setting}\"");
            }

            ImmutableArray<Rational> values = [.. list.Split(',', StringSplitOptions.TrimEntries).Select(text =>
                DecimalText.TryParse(text, out var value) ? value : throw new UsageException($"--set {name}: \"{text}\" is not a number"))];
            if (values.Length > 1 && !allowLists)
            {
                throw new UsageException($"--set {name}: only analyze takes a list of values, and a decimal needs a point, not a comma");
            }

            if (!settings.TryAdd(name, values))
            {
                throw new UsageException($"--set gives \"{name}\" twice");
            }
        }

        return new Reading(options, settings);
    }
}
