namespace GalileoTools.Storm;

/// <summary>Keeps Storm's list of what may happen next. It changes the list as elements fail and wake, and does not look at all of it again.</summary>
internal sealed class Enabling
{
    private readonly LoadedTree _tree;
    private readonly StormState _state;
    private readonly int[][] _predecessors;
    private readonly bool[] _canFail;
    private readonly bool[] _isCold;
    private readonly Stack<int> _waking = new();

    public Enabling(LoadedTree tree, StormState state)
    {
        (_tree, _state) = (tree, state);
        _predecessors = [.. Enumerable.Range(0, tree.Count).Select(element => Neighbours(tree, element, -1))];
        _canFail = [.. tree.Tree.Elements.Select(element => element.IsBasicEvent && !element.Distribution.NeverFails)];
        _isCold = [.. tree.Tree.Elements.Select(element => element.Dormancy.IsZero)];
    }

    /// <summary>The elements just before or just after this one in its SEQs.</summary>
    public static int[] Neighbours(LoadedTree tree, int element, int direction) =>
    [
        .. from restriction in tree.Restrictions[element]
           where tree[restriction].Kind is ElementKind.Seq
           let inputs = tree[restriction].Inputs
           let place = inputs.IndexOf(element) + direction
           where place >= 0 && place < inputs.Length
           select inputs[place],
    ];

    public bool IsActive(int basicEvent) => _tree.Modules.RootOf(basicEvent) is var root && (root < 0 || _state.IsActive(root));

    public void Start()
    {
        foreach (var gate in _tree.SpareGates)
        {
            _state.SetClaimed(_tree[gate].Inputs[0]);
        }

        Wake(_tree.Top);
        foreach (var basicEvent in _tree.Events.Where(basicEvent => _canFail[basicEvent] && !_isCold[basicEvent] && !IsHeldBack(basicEvent)))
        {
            _state.Enable(basicEvent);
        }
    }

    /// <summary>Makes the list and the claims anew from the key, as after twins were sorted.</summary>
    public void Restore()
    {
        foreach (var basicEvent in _tree.Events)
        {
            if (_canFail[basicEvent] && _state.IsWorking(basicEvent) && (!_isCold[basicEvent] || IsActive(basicEvent)) && !IsHeldBack(basicEvent))
            {
                _state.Enable(basicEvent);
            }
        }

        foreach (var gate in _tree.SpareGates)
        {
            _state.SetClaimed(_state.PlaceInUse(gate) is var place and >= 0 ? _tree[gate].Inputs[place] : gate);
        }

        foreach (var dependency in _tree.Dependencies)
        {
            if (IsDue(dependency))
            {
                _state.Enable(dependency);
            }
        }
    }

    /// <summary>Activates a module, and those that its spare gates use.</summary>
    public void Wake(int root)
    {
        for (_waking.Push(root); _waking.TryPop(out var module);)
        {
            if (module != _tree.Top)
            {
                _state.SetActive(module);
            }

            foreach (var member in _tree.Modules.MembersOf(module))
            {
                WakeMember(member, module);
            }
        }
    }

    /// <summary>Lists the dependencies of a failed element, and the event after it in a SEQ. Strikes the others of a MUTEX.</summary>
    public void FollowFailure(int element)
    {
        if (!_state.HasFailed(element))
        {
            return;
        }

        EnableTriggered(element);
        foreach (var restriction in _tree.Restrictions[element])
        {
            if (_tree[restriction].Kind is ElementKind.Seq)
            {
                EnableSuccessor(_tree[restriction].Inputs, element);
                continue;
            }

            foreach (var rival in _tree[restriction].Inputs)
            {
                _state.Disable(rival);
            }
        }
    }

    /// <summary>Strikes an event that has failed or is forgotten, with the dependencies that would fail it.</summary>
    public void Retire(int basicEvent)
    {
        _state.Disable(basicEvent);
        foreach (var dependency in _tree.Causes[basicEvent])
        {
            _state.SetForgotten(dependency);
            _state.Disable(dependency);
        }
    }

    private void WakeMember(int member, int module)
    {
        if (!_state.IsWorking(member))
        {
            return;
        }

        if (_tree[member].Kind is ElementKind.Spare)
        {
            if (_tree[member].Inputs[_state.PlaceInUse(member)] is var used && !_state.IsActive(used) && (used != _tree.Top || module != _tree.Top))
            {
                _waking.Push(used);
            }
        }
        else if (_canFail[member] && _isCold[member] && !IsHeldBack(member))
        {
            _state.Enable(member);
        }
    }

    private bool IsDue(int dependency) =>
        _state.IsWorking(dependency) && _state.HasFailed(_tree[dependency].Inputs[0]) && _state.IsWorking(_tree[dependency].Inputs[1]);

    private void EnableTriggered(int trigger)
    {
        foreach (var dependency in _tree.Triggered[trigger])
        {
            if (IsDue(dependency) && !IsHeldBack(_tree[dependency].Inputs[1]))
            {
                _state.Enable(dependency);
            }
        }
    }

    /// <summary>Storm does not ask here whether the event is dormant and cold, or held back by another restriction.</summary>
    private void EnableSuccessor(ImmutableArray<int> sequence, int failed)
    {
        var place = 0;
        while (sequence[place] != failed)
        {
            if (!_state.HasFailed(sequence[place++]))
            {
                return;
            }
        }

        while (place < sequence.Length && !_state.IsWorking(sequence[place]))
        {
            place++;
        }

        if (place == sequence.Length)
        {
            return;
        }

        if (_canFail[sequence[place]])
        {
            _state.Enable(sequence[place]);
        }

        foreach (var dependency in _tree.Causes[sequence[place]])
        {
            EnableTriggered(_tree[dependency].Inputs[0]);
        }
    }

    private bool IsHeldBack(int basicEvent)
    {
        foreach (var predecessor in _predecessors[basicEvent])
        {
            if (_state.IsWorking(predecessor))
            {
                return true;
            }
        }

        foreach (var restriction in _tree.Restrictions[basicEvent])
        {
            foreach (var rival in _tree[restriction].Kind is ElementKind.Mutex ? _tree[restriction].Inputs : [])
            {
                if (rival != basicEvent && !_state.IsWorking(rival))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
