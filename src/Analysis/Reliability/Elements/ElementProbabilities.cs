namespace GalileoTools.Analysis.Reliability;

/// <summary>The probability that each element is failed at one time, with all spares, dependencies and restrictions of the tree in force.</summary>
internal sealed class ElementProbabilities(FaultTree tree, double time)
{
    /// <summary>The first round allows this many states, so that one hard element does not use up the time of many easy ones.</summary>
    private const int FewStates = 20_000;

    private readonly Observation _observation = new(tree);
    private readonly (double Min, double Max)?[] _values = new (double, double)?[tree.Count];
    private string? _obstacle;

    public double Time => time;

    /// <summary>How many elements have no probability, and why; null if all have one.</summary>
    public string? Note { get; private set; }

    public bool HasRanges => _values.Any(value => value is var (min, max) && max - min > 1e-6 * max);

    /// <summary>The best and the worst case, or null if the element has no output or was left out.</summary>
    public (double Min, double Max)? this[int element] => _values[element];

    /// <summary>Leaves out, with a <see cref="Note"/>, the elements that are refused or that the budget does not reach.</summary>
    public static ElementProbabilities At(FaultTree tree, double time, Budget budget)
    {
        var result = new ElementProbabilities(tree, time);
        var wanted = tree.BottomUp.Where(element => tree[element].Kind.HasOutput()).OrderBy(element => !tree[element].IsBasicEvent).ToList();
        var hard = result.Solve(wanted, budget with { MaxStates = Math.Min(budget.MaxStates, FewStates) });
        if (budget.MaxStates > FewStates)
        {
            result.Solve(hard, budget);
        }

        if (wanted.Count(element => result[element] is null) is var missing and > 0)
        {
            result.Note = FormattableString.Invariant($"no probability for {missing} of {wanted.Count} elements: {result._obstacle}");
        }

        return result;
    }

    /// <summary>Returns the elements that were too large. A gate over such an element is not tried.</summary>
    private List<int> Solve(List<int> elements, Budget budget)
    {
        var hard = new List<int>();
        var isHard = new bool[tree.Count];
        foreach (var element in elements)
        {
            isHard[element] = tree[element].Inputs.Any(input => isHard[input]) || !TrySolve(element, budget);
            if (isHard[element])
            {
                hard.Add(element);
            }

            if (Environment.TickCount64 > budget.Deadline)
            {
                _obstacle = "time ran out; raise --timeout";
                return [];
            }
        }

        return hard;
    }

    /// <summary>False if a larger budget could help.</summary>
    private bool TrySolve(int element, Budget budget)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        budget.Progress?.Report($"probability of {tree[element].Name}");
        try
        {
            var result = ReliabilityAnalysis.Analyze(_observation.Of(element), new ReliabilityRequest { Times = [time] }, budget);
            var (_, min, max, _) = result.Unreliability[0];
            _values[element] = (min, max);
            return true;
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            _obstacle = failure.Message;
            return failure is RefusalException;
        }
    }
}
