using System.CommandLine;

namespace GalileoTools.Cli;

/// <summary><c>--max-states</c> and <c>--timeout</c>.</summary>
internal sealed class BudgetOptions
{
    private const double LongestTimeout = 1e9;

    private readonly Option<int> _states = new("--max-states")
    {
        Description = "The most states that one module's Markov chain may have.",
        HelpName = "N",
        DefaultValueFactory = _ => Budget.Default.MaxStates,
    };

    private readonly Option<double?> _timeout = new("--timeout") { Description = "The most seconds to spend on one tree.", HelpName = "SECONDS" };

    public BudgetOptions(Command command)
    {
        command.Options.Add(_states);
        command.Options.Add(_timeout);
    }

    /// <summary>Checks the options, and returns what starts the clock for one tree.</summary>
    public Func<Budget> Resolve(ParseResult parsed, Terminal terminal)
    {
        var (states, timeout) = (parsed.GetValue(_states), parsed.GetValue(_timeout));
        if (states < 1 || timeout is not (null or > 0))
        {
            throw new UsageException("--max-states and --timeout must be positive");
        }

        var budget = new Budget { MaxStates = states, Progress = terminal.IsInteractive ? terminal.Progress : null };
        return () => timeout is { } seconds ? budget.Within(TimeSpan.FromSeconds(Math.Min(seconds, LongestTimeout))) : budget;
    }
}
