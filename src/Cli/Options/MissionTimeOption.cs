namespace GalileoTools.Cli;

/// <summary><c>--time</c> for the commands that take a single time.</summary>
internal sealed class MissionTimeOption(Command command, string description)
{
    private const double Default = 1;

    private readonly Option<string> _option = command.Value<string>("--time", "T", description, "-t");

    /// <summary>The time to use where none was given. Tells the user, unless no probability depends on it.</summary>
    public static double Assume(Job job, FaultTree tree)
    {
        if (tree.ListElements().Any(element => element.Failure?.DependsOnTime == true))
        {
            job.Note($"probabilities are taken at time {Default}; choose another with --time");
        }

        return Default;
    }

    public double? Resolve(ParseResult parsed) => parsed.GetValue(_option) switch
    {
        null => null,
        var text when TimeList.Parse([text]) is [var time] => time,
        var text => throw new UsageException($"--time takes one time here, not \"{text}\", and a decimal needs a point, not a comma"),
    };
}
