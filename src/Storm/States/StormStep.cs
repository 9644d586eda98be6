namespace GalileoTools.Storm;

/// <summary>One failure as Storm takes it, with its faults.</summary>
/// <remarks>Gates fail, restrictions are checked, gates become unable to fail, and the rest is forgotten.</remarks>
internal sealed class StormStep(LoadedTree tree, StormState state, Enabling enabling, StormSwitches switches)
{
    private readonly Forgetting _forgetting = new(tree, state, enabling);
    private readonly PriorityQueue<int, long> _unsettled = new();
    private readonly Stack<int> _perhapsSafe = new();
    private readonly List<int> _toCheck = [];
    private readonly List<int> _decided = [];

    /// <summary>How often a gate was settled or an element doubted so far.</summary>
    public long Visits { get; private set; }

    /// <summary>Turns the empty state into the first one. False if a restriction forbids the event that has failed from the start.</summary>
    public bool TryStart()
    {
        enabling.Start();
        return tree.Events.Where(basicEvent => tree[basicEvent].FailsAtStart()).All(TryFail);
    }

    /// <summary>False if a restriction forbids the failure, or it is transient and discarded. The state is then of no use.</summary>
    public bool TryFail(int basicEvent)
    {
        _perhapsSafe.Clear();
        _toCheck.Clear();
        _decided.Clear();
        state.Disable(basicEvent);
        Fail(basicEvent);
        for (; _unsettled.TryDequeue(out var gate, out _); Visits++)
        {
            Settle(gate);
            enabling.FollowFailure(gate);
        }

        if (_toCheck.Exists(IsBroken))
        {
            return false;
        }

        if (state.HasFailed(tree.Top) || tree[basicEvent].Details.IsTransient)
        {
            return state.HasFailed(tree.Top);
        }

        for (; _perhapsSafe.TryPop(out var gate); Visits++)
        {
            if (state.IsWorking(gate) && CannotFail(gate))
            {
                Secure(gate);
            }
        }

        Visits += switches.Forgets ? _forgetting.Below(_decided) : 0;
        enabling.Retire(basicEvent);
        enabling.FollowFailure(basicEvent);
        return true;
    }

    private void Fail(int element)
    {
        foreach (var parent in tree.Parents[element])
        {
            if (state.IsWorking(parent))
            {
                _unsettled.Enqueue(parent, ((long)tree.Ranks[parent] << 32) + (switches.IsReversed ? -parent : parent));
            }
        }

        _toCheck.AddRange(tree.Restrictions[element]);
        state.SetFailed(element);
        Decided(element);
    }

    private void Secure(int gate)
    {
        _perhapsSafe.PushAll(tree.Parents[gate].AsSpan());
        state.SetCannotFail(gate);
        Decided(gate);

        // Storm doubts these inputs twice, and may forget the second time what another input had needed.
        if (tree[gate].Kind is not ElementKind.Or)
        {
            _decided.Add(gate);
        }
    }

    private void Decided(int element)
    {
        _decided.Add(element);
        if (tree[element].Kind is ElementKind.Spare)
        {
            state.SetPlaceInUse(element, -1);
        }
    }

    private void Settle(int gate)
    {
        if (!state.IsWorking(gate))
        {
            return;
        }

        var inputs = tree[gate].Inputs.AsSpan();
        var fails = tree[gate].Kind switch
        {
            ElementKind.Or => true,
            ElementKind.Vote => CountFailed(inputs) >= tree[gate].Threshold,
            ElementKind.Por => state.HasFailed(inputs[0]),
            ElementKind.Spare => !state.IsWorking(inputs[state.PlaceInUse(gate)]) && !TryClaim(gate),
            _ => CountFailed(inputs) == inputs.Length,
        };
        if (fails)
        {
            Fail(gate);
        }
        else if (tree[gate].Kind is ElementKind.Por || (tree[gate].Kind is ElementKind.Pand && IsOutOfOrder(inputs)))
        {
            Secure(gate);
        }
    }

    /// <summary>Storm passes over failed inputs only, so it may claim one that can no longer fail, and take that for a failure later.</summary>
    private bool TryClaim(int gate)
    {
        var inputs = tree[gate].Inputs;
        var used = inputs[state.PlaceInUse(gate)];
        for (var place = state.PlaceInUse(gate) + 1; place < inputs.Length; place++)
        {
            if (!state.HasFailed(inputs[place]) && !state.IsClaimed(inputs[place]))
            {
                state.SetPlaceInUse(gate, inputs.IndexOf(inputs[place]));
                state.SetClaimed(inputs[place]);
                if (state.IsActive(used))
                {
                    enabling.Wake(inputs[place]);
                }

                return true;
            }
        }

        return false;
    }

    private bool CannotFail(int gate)
    {
        var inputs = tree[gate].Inputs;
        return tree[gate].Kind switch
        {
            ElementKind.Or => inputs.All(state.CannotFail),
            ElementKind.Vote => inputs.Count(state.CannotFail) > inputs.Length - tree[gate].Threshold,
            ElementKind.Por => state.CannotFail(inputs[0]),
            ElementKind.Spare => state.CannotFail(inputs[state.PlaceInUse(gate)]),
            _ => true,
        };
    }

    private bool IsBroken(int restriction) => tree[restriction].Kind is ElementKind.Seq
        ? IsOutOfOrder(tree[restriction].Inputs.AsSpan())
        : CountFailed(tree[restriction].Inputs.AsSpan()) > 1;

    private bool IsOutOfOrder(ReadOnlySpan<int> inputs) => CountFailed(inputs) is var failed && CountFailed(inputs[..failed]) < failed;

    private int CountFailed(ReadOnlySpan<int> elements)
    {
        var count = 0;
        foreach (var element in elements)
        {
            count += state.HasFailed(element) ? 1 : 0;
        }

        return count;
    }
}
