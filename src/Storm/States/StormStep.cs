namespace GalileoTools.Storm;

/// <summary>One failure as Storm takes it, with its faults: gates fail, restrictions are checked, gates become unable to fail, and the rest is forgotten.</summary>
internal sealed class StormStep
{
    private readonly LoadedTree _tree;
    private readonly StormState _state;
    private readonly StormSwitches _switches;
    private readonly Forgetting _forgetting;
    private readonly PriorityQueue<int, long> _unsettled = new();
    private readonly Stack<int> _perhapsSafe = new();
    private readonly List<int> _toCheck = [];
    private readonly List<int> _decided = [];

    public StormStep(LoadedTree tree, StormState state, StormSwitches switches)
    {
        (_tree, _state, _switches) = (tree, state, switches);
        Enabling = new Enabling(tree, state);
        _forgetting = new Forgetting(tree, state, Enabling);
    }

    public Enabling Enabling { get; }

    /// <summary>How often a gate was settled or an element doubted so far.</summary>
    public long Visits { get; private set; }

    /// <summary>Turns the empty state into the first one. False if a restriction forbids the event that has failed from the start.</summary>
    public bool TryStart()
    {
        Enabling.Start();
        return _tree.Events.Where(basicEvent => _tree[basicEvent].FailsAtStart()).All(TryFail);
    }

    /// <summary>Records that the dependency has had its turn.</summary>
    public void Spend(int dependency)
    {
        _state.SetForgotten(dependency);
        _state.Disable(dependency);
    }

    /// <summary>False if a restriction forbids the failure, or it is transient and discarded. The state is then of no use.</summary>
    public bool TryFail(int basicEvent)
    {
        _perhapsSafe.Clear();
        _toCheck.Clear();
        _decided.Clear();
        _state.Disable(basicEvent);
        Fail(basicEvent);
        for (; _unsettled.TryDequeue(out var gate, out _); Visits++)
        {
            Settle(gate);
            Enabling.FollowFailure(gate);
        }

        if (_toCheck.Exists(IsBroken))
        {
            return false;
        }

        if (_state.HasFailed(_tree.Top) || _tree[basicEvent].Details.IsTransient)
        {
            return _state.HasFailed(_tree.Top);
        }

        for (; _perhapsSafe.TryPop(out var gate); Visits++)
        {
            if (_state.IsWorking(gate) && CannotFail(gate))
            {
                Secure(gate);
            }
        }

        Visits += _switches.Forgets ? _forgetting.Below(_decided) : 0;
        Enabling.Retire(basicEvent);
        Enabling.FollowFailure(basicEvent);
        return true;
    }

    private void Fail(int element)
    {
        foreach (var parent in _tree.Parents[element])
        {
            if (_state.IsWorking(parent))
            {
                _unsettled.Enqueue(parent, ((long)_tree.Ranks[parent] << 32) + (_switches.IsReversed ? -parent : parent));
            }
        }

        _toCheck.AddRange(_tree.Restrictions[element]);
        _state.SetFailed(element);
        Decided(element);
    }

    private void Secure(int gate)
    {
        foreach (var parent in _tree.Parents[gate])
        {
            _perhapsSafe.Push(parent);
        }

        _state.SetCannotFail(gate);
        Decided(gate);

        // Storm doubts these inputs twice, and may forget the second time what another input had needed.
        if (_tree[gate].Kind is not ElementKind.Or)
        {
            _decided.Add(gate);
        }
    }

    private void Decided(int element)
    {
        _decided.Add(element);
        if (_tree[element].Kind is ElementKind.Spare)
        {
            _state.SetPlaceInUse(element, -1);
        }
    }

    private void Settle(int gate)
    {
        if (!_state.IsWorking(gate))
        {
            return;
        }

        var inputs = _tree[gate].Inputs.AsSpan();
        var fails = _tree[gate].Kind switch
        {
            ElementKind.Or => true,
            ElementKind.Vote => CountFailed(inputs) >= _tree[gate].Threshold,
            ElementKind.Por => _state.HasFailed(inputs[0]),
            ElementKind.Spare => !_state.IsWorking(inputs[_state.PlaceInUse(gate)]) && !TryClaim(gate),
            _ => CountFailed(inputs) == inputs.Length,
        };
        if (fails)
        {
            Fail(gate);
        }
        else if (_tree[gate].Kind is ElementKind.Por || (_tree[gate].Kind is ElementKind.Pand && IsOutOfOrder(inputs)))
        {
            Secure(gate);
        }
    }

    /// <summary>Storm passes over failed inputs only, so it may claim one that can no longer fail, and take that for a failure later.</summary>
    private bool TryClaim(int gate)
    {
        var inputs = _tree[gate].Inputs;
        var used = inputs[_state.PlaceInUse(gate)];
        for (var place = _state.PlaceInUse(gate) + 1; place < inputs.Length; place++)
        {
            if (!_state.HasFailed(inputs[place]) && !_state.IsClaimed(inputs[place]))
            {
                _state.SetPlaceInUse(gate, inputs.IndexOf(inputs[place]));
                _state.SetClaimed(inputs[place]);
                if (_state.IsActive(used))
                {
                    Enabling.Wake(inputs[place]);
                }

                return true;
            }
        }

        return false;
    }

    private bool CannotFail(int gate)
    {
        var inputs = _tree[gate].Inputs;
        return _tree[gate].Kind switch
        {
            ElementKind.Or => inputs.All(_state.CannotFail),
            ElementKind.Vote => inputs.Count(_state.CannotFail) > inputs.Length - _tree[gate].Threshold,
            ElementKind.Por => _state.CannotFail(inputs[0]),
            ElementKind.Spare => _state.CannotFail(inputs[_state.PlaceInUse(gate)]),
            _ => true,
        };
    }

    private bool IsBroken(int restriction) =>
        _tree[restriction].Kind is ElementKind.Seq ? IsOutOfOrder(_tree[restriction].Inputs.AsSpan()) : CountFailed(_tree[restriction].Inputs.AsSpan()) > 1;

    private bool IsOutOfOrder(ReadOnlySpan<int> inputs) => CountFailed(inputs) is var failed && CountFailed(inputs[..failed]) < failed;

    private int CountFailed(ReadOnlySpan<int> elements)
    {
        var count = 0;
        foreach (var element in elements)
        {
            count += _state.HasFailed(element) ? 1 : 0;
        }

        return count;
    }
}
