namespace GalileoTools.Cli;

/// <summary>Adds options to a command, in the order in which its help lists them.</summary>
internal static class CommandOptions
{
    public static Option<bool> Flag(this Command command, string name, string description) => command.Value<bool>(name, null, description);

    /// <summary>An option whose value the help calls <paramref name="valueName"/>.</summary>
    public static Option<T> Value<T>(this Command command, string name, string? valueName, string description, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = description, HelpName = valueName };
        command.Options.Add(option);
        return option;
    }

    /// <summary>An option that takes one of a few words, the first being its default.</summary>
    public static Option<string> Choice(this Command command, string name, string description, params string[] words) =>
        command.Value<string>(name, null, description).WithDefault(words[0]).AcceptOnlyFromAmong(words);

    public static Option<T> WithDefault<T>(this Option<T> option, T value)
    {
        option.DefaultValueFactory = _ => value;
        return option;
    }

    /// <summary>The usual first argument: a file, a folder or standard input.</summary>
    public static Argument<string> Input(this Command command, string name = "IN")
    {
        var input = new Argument<string>(name)
        {
            Description = "A tree in Galileo, Storm's JSON or Open-PSA, or a block diagram; a folder of them; or - for standard input.",
        };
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

    public static Option<string> Output(this Command command, string? description = null) =>
        command.Value<string>("--output", "OUT", description ?? "The file to write, or the folder that mirrors IN. Default: standard output.", "-o");
}
