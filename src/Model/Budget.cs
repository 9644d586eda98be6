namespace GalileoTools.Model;

/// <summary>The limits of one piece of work, and where it reports progress.</summary>
public sealed record Budget
{
    /// <summary>The default limit on states, with no time limit.</summary>
    public static Budget Default { get; } = new();

    /// <summary>The most states that the Markov chain of one module may have.</summary>
    public int MaxStates { get; init; } = 5_000_000;

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives short descriptions of the work under way.</summary>
    public IProgress<string>? Progress { get; init; }

    /// <summary>The value of <see cref="Environment.TickCount64"/> at which time is up.</summary>
    internal long Deadline { get; private init; } = long.MaxValue;

    /// <summary>The same budget, ending at most <paramref name="timeout"/> from now.</summary>
    public Budget Within(TimeSpan timeout) =>
        this with { Deadline = Math.Min(Deadline, Environment.TickCount64 + (long)timeout.TotalMilliseconds) };

    /// <summary>Throws if the work was cancelled or time is up. Cheap enough to call every thousand steps.</summary>
    internal void Check(string module)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Environment.TickCount64 > Deadline)
        {
            throw new BudgetExceededException($"time ran out in the module \"{module}\"; {Remedies.Current.MoreTime}");
        }
    }

    /// <summary>As <see cref="Check(string)"/>, and throws if there are too many states.</summary>
    internal void Check(string module, long states)
    {
        Check(module);
        if (states > MaxStates)
        {
            throw new BudgetExceededException($"the module \"{module}\" has more than {MaxStates} states; {Remedies.Current.MoreStates}");
        }
    }
}
