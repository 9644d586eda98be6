namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A state that follows with some probability.</summary>
internal readonly record struct Branch(int State, Quantity Probability);

/// <summary>An event that can fail next, and the branches, in ascending order, that follow once gates and dependencies have settled.</summary>
internal sealed record FailureStep(int Event, bool IsDormant, ImmutableArray<Branch> Branches)
{
    public bool Equals(FailureStep? other) =>
        other is not null && (Event, IsDormant) == (other.Event, other.IsDormant) && Branches.SequenceEqual(other.Branches);

    public override int GetHashCode() => Branches.Aggregate(HashCode.Combine(Event, IsDormant), HashCode.Combine);
}

/// <summary>Whether the top event has occurred, and the failures that can still matter, in the order of the events.</summary>
internal sealed record FailureState(bool HasFailed, ImmutableArray<FailureStep> Steps)
{
    public bool Equals(FailureState? other) => other is not null && HasFailed == other.HasFailed && Steps.SequenceEqual(other.Steps);

    public override int GetHashCode() => Steps.Aggregate(HasFailed.GetHashCode(), HashCode.Combine);
}

/// <summary>The orders in which a module's events can fail, as the smallest graph that tells what each order does to the top event.</summary>
/// <remarks>It holds for any distributions. As in a decision diagram, equal states are one, and a failure without effect is left out.</remarks>
internal sealed class FailureGraph
{
    /// <summary>The top event can no longer occur.</summary>
    public const int Safe = 0;

    /// <summary>The top event has occurred for good.</summary>
    public const int Failed = 1;

    private readonly List<FailureState> _states = [];
    private readonly Dictionary<FailureState, int> _numbers = [];

    public FailureGraph()
    {
        Add(hasFailed: false, []);
        Add(hasFailed: true, []);
    }

    /// <summary>The states at time 0.</summary>
    public ImmutableArray<Branch> Start { get; set; } = [];

    /// <summary>Every state's number is higher than those of its successors.</summary>
    public FailureState this[int state] => _states[state];

    public static ImmutableArray<Branch> Surely(int state) => [new Branch(state, Quantity.One)];

    /// <summary>The number of the state with these steps.</summary>
    public int Add(bool hasFailed, ImmutableArray<FailureStep> steps)
    {
        // If this state behaves like one of its successors, that is the last of them, since it leads to all the others.
        var last = steps.IsEmpty ? -1 : steps.Max(step => step.Branches[^1].State);
        var state = new FailureState(hasFailed, steps);
        var departing = steps.RemoveAll(step => step.Branches is [var only] && only.State == last);
        return last >= 0 && _states[last].Equals(state with { Steps = departing }) ? last : Intern(state);
    }

    /// <summary>The number of exactly this state.</summary>
    public int Intern(FailureState state)
    {
        if (_numbers.TryAdd(state, _states.Count))
        {
            _states.Add(state);
        }

        return _numbers[state];
    }

    /// <summary>The states that can be reached, each before its successors.</summary>
    public List<int> Reachable()
    {
        var reached = Start.Select(branch => branch.State).ToHashSet();
        var order = new List<int>();
        for (var state = _states.Count - 1; state >= 0; state--)
        {
            if (reached.Contains(state))
            {
                order.Add(state);
                reached.UnionWith(_states[state].Steps.SelectMany(step => step.Branches, (_, branch) => branch.State));
            }
        }

        return order;
    }

    /// <summary>The events that matter, in ascending order.</summary>
    public IEnumerable<int> Events() => Reachable().SelectMany(state => _states[state].Steps).Select(step => step.Event).Distinct().Order();

    /// <summary>The step by which the event fails in that state, or null if it cannot fail or does not matter there.</summary>
    public FailureStep? StepOf(int state, int basicEvent)
    {
        foreach (var step in _states[state].Steps)
        {
            if (step.Event == basicEvent)
            {
                return step;
            }
        }

        return null;
    }
}
