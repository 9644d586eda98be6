namespace GalileoTools.Reports;

/// <summary>One result of a report, or the reason why there is none.</summary>
internal sealed record Finding<T>(T? Value, string? Obstacle)
    where T : class
{
    /// <summary>Shows the result, or says in its place why it is missing.</summary>
    public void Write(TextWriter writer, Action<T> show)
    {
        if (Value is null)
        {
            writer.Put($"""<p class="missing">{Obstacle}</p>""");
        }
        else
        {
            show(Value);
        }
    }
}

/// <summary>Gives each part a budget of its own, and keeps one part's failure from the others.</summary>
internal sealed class PartRunner(Func<Budget> newBudget)
{
    /// <summary>A sentence for each part that is missing.</summary>
    public List<string> Obstacles { get; } = [];

    /// <param name="what">The part, as it would begin a sentence.</param>
    /// <param name="work">Computes it.</param>
    public Finding<T> Run<T>(string what, Func<Budget, T> work)
        where T : class
    {
        var budget = newBudget();
        budget.Progress?.Report(what);
        try
        {
            return new Finding<T>(work(budget), null);
        }
        catch (Exception failure) when (failure.GetBaseException() is var cause && cause is RefusalException or BudgetExceededException or InsufficientExecutionStackException)
        {
            Obstacles.Add($"{what} {(cause is RefusalException ? "refused" : "over budget")}: {cause.Message}.");
            return new Finding<T>(null, Obstacles[^1]);
        }
    }

    /// <summary>Runs a part that needs another's result, and is missing for the same reason if that is.</summary>
    public Finding<T> After<TFirst, T>(Finding<TFirst> first, string what, Func<TFirst, Budget, T> work)
        where TFirst : class
        where T : class =>
        first.Value is { } value ? Run(what, budget => work(value, budget)) : new Finding<T>(null, first.Obstacle);
}
