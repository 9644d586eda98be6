namespace GalileoTools.Storm;

/// <summary>Keeps Storm's list of what may happen next. It changes the list as elements fail and wake, and never checks all of it.</summary>
internal sealed class Enabling(LoadedTree tree, StormState state)
{
    private readonly int[][] _predecessors = [.. Enumerable.Range(0, tree.Count).Select(element => Neighbours(tree, element, -1))];
    private readonly bool[] _canFail = [.. tree.Tree.Elements.Select(element => element.IsBasicEvent && !element.Distribution.NeverFails)];
    private readonly bool[] _isCold = [.. tree.Tree.Elements.Select(element => element.Dormancy.IsZero)];
    private readonly Stack<int> _waking = new();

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

    public bool IsActive(int basicEvent) => tree.Modules.RootOf(basicEvent) is var root && (root < 0 || state.IsActive(root));

    public void Start()
    {
        foreach (var gate in tree.SpareGates)
        {
            state.SetClaimed(tree[gate].Inputs[0]);
        }

        Wake(tree.Top);
        foreach (var basicEvent in tree.Events.Where(basicEvent => _canFail[basicEvent] && !_isCold[basicEvent] && !IsHeldBack(basicEvent)))
        {
            state.Enable(basicEvent);
        }
    }

    /// <summary>Makes the list and the claims anew from the key, as after twins were sorted.</summary>
    public void Restore()
    {
        foreach (var basicEvent in tree.Events)
        {
            if (_canFail[basicEvent] && state.IsWorking(basicEvent) && (!_isCold[basicEvent] || IsActive(basicEvent)) && !IsHeldBack(basicEvent))
            {
                state.Enable(basicEvent);
            }
        }

        foreach (var gate in tree.SpareGates)
        {
            state.SetClaimed(state.PlaceInUse(gate) is var place and >= 0 ? tree[gate].Inputs[place] : gate);
        }

        foreach (var dependency in tree.Dependencies)
        {
            if (IsDue(dependency))
            {
                state.Enable(dependency);
            }
        }
    }

    /// <summary>Activates a module, and those that its spare gates use.</summary>
    public void Wake(int root)
    {
        for (_waking.Push(root); _waking.TryPop(out var module);)
        {
            if (module != tree.Top)
            {
                state.SetActive(module);
            }

            foreach (var member in tree.Modules.MembersOf(module))
            {
                WakeMember(member, module);
            }
        }
    }

    /// <summary>Lists the dependencies of a failed element, and the event after it in a SEQ. Strikes the others of a MUTEX.</summary>
    public void FollowFailure(int element)
    {
        if (!state.HasFailed(element))
        {
            return;
        }

        EnableTriggered(element);
        foreach (var restriction in tree.Restrictions[element])
        {
            if (tree[restriction].Kind is ElementKind.Seq)
            {
                EnableSuccessor(tree[restriction].Inputs, element);
                continue;
            }

            foreach (var rival in tree[restriction].Inputs)
            {
                state.Disable(rival);
            }
        }
    }

    /// <summary>Strikes an event that has failed or is forgotten, with the dependencies that would fail it.</summary>
    public void Retire(int basicEvent)
    {
        state.Disable(basicEvent);
        foreach (var dependency in tree.Causes[basicEvent])
        {
            state.Spend(dependency);
        }
    }

    private void WakeMember(int member, int module)
    {
        if (!state.IsWorking(member))
        {
            return;
        }

        if (tree[member].Kind is ElementKind.Spare)
        {
            if (tree[member].Inputs[state.PlaceInUse(member)] is var used && !state.IsActive(used) && (used != tree.Top || module != tree.Top))
            {
                _waking.Push(used);
            }
        }
        else if (_canFail[member] && _isCold[member] && !IsHeldBack(member))
        {
            state.Enable(member);
        }
    }

    private bool IsDue(int dependency) =>
        state.IsWorking(dependency) && state.HasFailed(tree[dependency].Inputs[0]) && state.IsWorking(tree[dependency].Inputs[1]);

    private void EnableTriggered(int trigger)
    {
        foreach (var dependency in tree.Triggered[trigger])
        {
            if (IsDue(dependency) && !IsHeldBack(tree[dependency].Inputs[1]))
            {
                state.Enable(dependency);
            }
        }
    }

    /// <summary>Storm does not ask here whether the event is dormant and cold, or held back by another restriction.</summary>
    private void EnableSuccessor(ImmutableArray<int> sequence, int failed)
    {
        var place = 0;
        while (sequence[place] != failed)
        {
            if (!state.HasFailed(sequence[place++]))
            {
                return;
            }
        }

        while (place < sequence.Length && !state.IsWorking(sequence[place]))
        {
            place++;
        }

        if (place == sequence.Length)
        {
            return;
        }

        if (_canFail[sequence[place]])
        {
            state.Enable(sequence[place]);
        }

        foreach (var dependency in tree.Causes[sequence[place]])
        {
            EnableTriggered(tree[dependency].Inputs[0]);
        }
    }

    private bool IsHeldBack(int basicEvent)
    {
        foreach (var restriction in tree.Restrictions[basicEvent])
        {
            foreach (var rival in tree[restriction].Kind is ElementKind.Mutex ? tree[restriction].Inputs : [])
            {
                if (rival != basicEvent && !state.IsWorking(rival))
                {
                    return true;
                }
            }
        }

        return state.AnyWorks(_predecessors[basicEvent]);
    }
}
