using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>The options of every command that reads a tree.</summary>
internal sealed class ReadingOptions(Command command)
{
    private readonly Option<string> _dialect = command.Choice("--dialect", "Whose reading applies where the tools disagree.", "storm", "dftcalc");
    private readonly Option<string[]> _settings = command.Value<string[]>("--set", "NAME=VALUE", "Gives a param its value. Repeat it for several.");
    private readonly Option<string> _top = command.Value<string>("--top-event", "NAME", "Works on this element in place of the file's top event.");

    private readonly Option<string> _dependencies = command.Choice(
        "--fdep",
        "When dependents fail: after their trigger, as in Storm, or with it, as in the papers. "
            + "With simultaneous, the result may differ from Storm's for the original.",
        "storm",
        "simultaneous");

    /// <param name="parsed">The command line.</param>
    /// <param name="allowLists">Whether <c>--set x=1,2,5</c> is allowed.</param>
    public Reading Resolve(ParseResult parsed, bool allowLists = false)
    {
        var options = new ReadOptions
        {
            Dialect = Enum.Parse<Dialect>(parsed.GetRequiredValue(_dialect), ignoreCase: true),
            TopEvent = parsed.GetValue(_top),
            SimultaneousDependencies = parsed.GetValue(_dependencies) == "simultaneous",
        };
        var settings = new OrderedDictionary<string, ImmutableArray<Amount>>();
        foreach (var setting in parsed.GetValue(_settings) ?? [])
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var list])
            {
                throw new UsageException($"--set takes NAME=VALUE, not \"{setting}\"");
            }

            ImmutableArray<Amount> values = [.. list.Split(',', StringSplitOptions.TrimEntries).Select(text =>
                Amount.TryParse(text, out var value) ? value : throw new UsageException($"--set {name}: \"{text}\" is not a number"))];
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
