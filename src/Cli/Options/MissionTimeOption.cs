using System.CommandLine;

namespace GalileoTools.Cli;

/// <summary><c>--time</c> for the commands that take a single time.</summary>
internal sealed class MissionTimeOption
{
    private const double Default = 1;

    private readonly Option<string> _option;

    public MissionTimeOption(Command command, string description) =>
        command.Options.Add(_option = new Option<string>("--time", "-t") { Description = description, HelpName = "T" });

    /// <summary>The time to use where none was given. Tells the user, unless no probability depends on it.</summary>
    public static double Assume(Job job, FaultTree tree)
    {
        if (tree.Elements.Any(element => element.Distribution is not (Distribution.Probability or { NeverFails: true })))
        {
            job.Say($"{job.File.DisplayName}: probabilities are taken at time {Default}; choose another with --time");
        }

        return Default;
    }

    public double? Resolve(ParseResult parsed) =>
        parsed.GetValue(_option) is not { } text ? null
        : TimeList.Parse([text]) is [var time] ? time
        : throw new UsageException($"--time takes one time here, not \"{text}\", and a decimal needs a point, not a comma");
}
