namespace GalileoTools.Cli;

/// <summary><c>--max-states</c> and <c>--timeout</c>.</summary>
internal sealed class BudgetOptions(
    Command command,
    string aboutStates = "The most states that one module's Markov chain may have.",
    string aboutTime = "The most seconds to spend on one tree.")
{
    private const double LongestTimeout = 1e9;

    private readonly Option<int> _states = command.Value<int>("--max-states", "N", aboutStates).WithDefault(Budget.Default.MaxStates);

    private readonly Option<double?> _timeout = command.Value<double?>("--timeout", "SECONDS", aboutTime);

    public Limits Resolve(ParseResult parsed, Terminal terminal)
    {
        var (states, seconds) = (parsed.GetValue(_states), parsed.GetValue(_timeout));
        if (states < 1 || seconds is not (null or > 0))
        {
            throw new UsageException("--max-states and --timeout must be positive");
        }

        var budget = new Budget { MaxStates = states, Progress = terminal.IsInteractive ? terminal.Progress : null };
        return new Limits(budget, seconds is null ? null : TimeSpan.FromSeconds(Math.Min(seconds.Value, LongestTimeout)));
    }
}

/// <summary>The limits of the work on each tree.</summary>
internal sealed record Limits(Budget Untimed, TimeSpan? Timeout)
{
    /// <summary>Starts the clock for one tree.</summary>
    public Budget Start() => Timeout is { } timeout ? Untimed.Within(timeout) : Untimed;
}
