namespace GalileoTools.Markov;

/// <summary>Works out the transitions of a mechanism's states, with don't-care propagation and symmetry reduction.</summary>
internal sealed class Successors
{
    private readonly Mechanism _mechanism;
    private readonly int[] _observed;
    private readonly Lumping _lumping;
    private readonly Propagation _propagation;
    private readonly DontCare _dontCare;
    private readonly Symmetry _symmetry;
    private readonly SpareQueues _queues;
    private readonly Conflicts _conflicts;
    private readonly List<int> _pending = [];
    private readonly (int Active, int Other)[] _weights;
    private readonly int[] _cells;
    private readonly int[] _next;

    /// <summary>The events must be exponential or Erlang. The observed parts label the states. The lumping holds the leaves' chains.</summary>
    public Successors(Mechanism mechanism, int[] observed, Lumping lumping, Races races)
    {
        _mechanism = mechanism;
        _observed = observed;
        _lumping = lumping;
        _propagation = new Propagation(mechanism);
        _dontCare = new DontCare(mechanism, observed);
        _queues = new SpareQueues(mechanism, observed);
        _conflicts = new Conflicts(mechanism);
        DependsOnFileOrder = races is Races.First && mechanism.Dependencies.Any(_conflicts.MayRace);
        _symmetry = DependsOnFileOrder ? Symmetry.None : Symmetry.Of(mechanism, observed);
        _weights = Array.ConvertAll(mechanism.Parts, part => part.Weight is { } weight
            ? (lumping.Weights.Intern(weight), lumping.Weights.Intern(part.DormantRate ?? (Quantity.One - weight)))
            : default);
        _cells = _propagation.Initial();
        _next = new int[mechanism.Parts.Length];
        States = new StateTable(mechanism.Parts);
        _cells.CopyTo(_next, 0);
        Reach();
    }

    /// <summary>The states reached so far. The first is the initial one.</summary>
    public StateTable States { get; }

    /// <summary>Whether an isomorphic mechanism with its lines in another order may behave differently.</summary>
    public bool DependsOnFileOrder { get; }

    /// <summary>Appends the state's transitions. Those of a choice come in pairs: a dependency's hit and its miss, which may weigh zero.</summary>
    public (StateKind Kind, ulong Label) Expand(int state, List<Transition> transitions, Action checkBudget)
    {
        States.Unpack(state, _cells);
        if (FirePending(transitions))
        {
            return (StateKind.Choice, 0);
        }

        foreach (var part in _mechanism.Events)
        {
            if (Cell.IsWorking(_cells[part]))
            {
                Age(part, transitions);
                checkBudget();
            }
        }

        var label = 0UL;
        for (var place = 0; place < _observed.Length; place++)
        {
            label |= _propagation.Holds(_cells, _observed[place]) ? 1UL << place : 0;
        }

        return (StateKind.Timed, label);
    }

    /// <summary>Fires one pending dependency that conflicts with no other, or else each of them as a choice. False if none can fire.</summary>
    private bool FirePending(List<Transition> transitions)
    {
        var (touched, contested) = (0UL, 0UL);
        _pending.Clear();
        foreach (var dependency in _mechanism.Dependencies)
        {
            if (Cell.IsFailed(_cells[dependency]))
            {
                _pending.Add(dependency);
                contested |= DependsOnFileOrder ? 0 : touched & _conflicts.PlacesSetOffBy(dependency);
                touched |= _conflicts.PlacesSetOffBy(dependency);
            }
        }

        foreach (var dependency in _pending)
        {
            if ((_conflicts.PlacesOf(dependency) & contested) == 0 && Fire(dependency, transitions))
            {
                return true;
            }
        }

        var hasFired = false;
        foreach (var dependency in _pending)
        {
            hasFired |= (_conflicts.PlacesOf(dependency) & contested) != 0 && Fire(dependency, transitions);
        }

        return hasFired;
    }

    private bool Fire(int dependency, List<Transition> transitions)
    {
        if (!_propagation.Fire(Copy(), dependency))
        {
            return false;
        }

        var (hit, miss) = _weights[dependency];
        transitions.Add(new Transition(Reach(), hit));
        if (miss != WeightTable.Zero)
        {
            _propagation.Retire(Copy(), dependency);
        }

        transitions.Add(new Transition(miss == WeightTable.Zero ? transitions[^1].Target : Reach(), miss));
        return true;
    }

    private void Age(int index, List<Transition> transitions)
    {
        var part = _mechanism.Parts[index];
        var counter = Cell.CounterOf(_cells[index]);
        if (part.Kind is PartKind.Chain)
        {
            foreach (var (target, weight) in _lumping[counter])
            {
                if (target == MarkovChain.Failed)
                {
                    Fail(index, weight, transitions);
                }
                else if (target == MarkovChain.Safe)
                {
                    _propagation.Retire(Copy(), index);
                    transitions.Add(new Transition(Reach(), weight));
                }
                else
                {
                    Advance(index, target, weight, transitions);
                }
            }
        }
        else if (counter < part.CounterLimit)
        {
            Advance(index, counter + 1, _weights[index].Active, transitions);
        }
        else
        {
            Fail(index, _propagation.IsActive(_cells, index) ? _weights[index].Active : _weights[index].Other, transitions);
        }
    }

    private void Fail(int part, int rate, List<Transition> transitions)
    {
        if (rate != WeightTable.Zero && _propagation.Fail(Copy(), part))
        {
            transitions.Add(new Transition(Reach(), rate));
        }
    }

    /// <summary>Moves a counter, which makes nothing irrelevant.</summary>
    private void Advance(int part, int counter, int rate, List<Transition> transitions)
    {
        Copy()[part] = Cell.WithCounter(_cells[part], counter);
        _symmetry.Sort(_next);
        transitions.Add(new Transition(States.Intern(_next), rate));
    }

    private int[] Copy()
    {
        _cells.CopyTo(_next, 0);
        return _next;
    }

    private int Reach()
    {
        _dontCare.Forget(_next);
        _queues.CloseGaps(_next);
        _symmetry.Sort(_next);
        return States.Intern(_next);
    }
}
