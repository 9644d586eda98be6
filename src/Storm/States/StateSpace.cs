using GalileoTools.Markov;

namespace GalileoTools.Storm;

/// <summary>A way out of a state.</summary>
/// <param name="Cause">The event that fails by itself, or the dependency that fires.</param>
/// <param name="Target">The state that follows, or <see cref="StateSpace.Failed"/>.</param>
/// <param name="IsActive">For an event, whether it is active.</param>
/// <param name="Missed">For a PDEP, the state that follows if its coin misses.</param>
internal readonly record struct Move(int Cause, int Target, bool IsActive = false, int? Missed = null);

/// <summary>Builds the states that Storm builds, one after another.</summary>
internal sealed class StateSpace
{
    public const int Failed = -1;

    private readonly LoadedTree _tree;
    private readonly StormSwitches _switches;
    private readonly Effort _effort;
    private readonly StormStep _step;
    private readonly Enabling _enabling;
    private readonly KeyTable _keys;
    private readonly ulong[] _current;
    private readonly List<int> _enabled = [];

    // The whole of each state that is yet to be explored, unless it was reached only by sorting.
    private readonly Dictionary<int, ulong[]> _waiting = [];

    public StateSpace(LoadedTree tree, StateLayout folded, StormSwitches switches, Effort effort)
    {
        _tree = tree;
        _switches = switches;
        _effort = effort;
        State = new StormState(tree, switches is { Folds: true, Forgets: true } ? folded : new StateLayout(tree, []));
        _enabling = new Enabling(tree, State);
        _step = new StormStep(tree, State, _enabling, switches);
        _keys = new KeyTable(State.Key.Length);
        _current = new ulong[State.Words.Length];
        IsStartValid = _step.TryStart();
        StartsFailed = IsStartValid && Intern() == Failed;
    }

    /// <summary>False if a restriction forbids a failure at time 0, which Storm refuses.</summary>
    public bool IsStartValid { get; }

    public bool StartsFailed { get; }

    /// <summary>The states found so far, but for the failed one.</summary>
    public int Count => _keys.Count;

    public int Explored { get; private set; }

    public long Bytes => _keys.Bytes + ((long)_waiting.Count * _current.Length * sizeof(ulong));

    /// <summary>The state that was explored last.</summary>
    public StormState State { get; }

    /// <summary>Its ways out: all by dependencies, or all by events.</summary>
    public List<Move> Moves { get; } = [];

    /// <summary>Whether dependencies fire in it, so that no time passes.</summary>
    public bool IsInstant { get; private set; }

    /// <summary>Explores the next state, or returns false after the last.</summary>
    public bool MoveNext()
    {
        if (Explored == Count)
        {
            return false;
        }

        var before = _step.Visits;
        Load(Explored++);
        Moves.Clear();
        _enabled.Clear();
        if (State.IsWorking(_tree.Top))
        {
            State.ListEnabled(_enabled);
        }

        FireDependencies();
        IsInstant = Moves.Count > 0;
        if (!IsInstant)
        {
            FailEvents();
        }

        _current.CopyTo(State.Words, 0);
        _effort.Spend(_step.Visits - before + ((1 + _enabled.Count) * (1 + (_current.Length / 4))));
        return true;
    }

    private void Load(int number)
    {
        if (_waiting.Remove(number, out var whole))
        {
            whole.CopyTo(State.Words, 0);
        }
        else
        {
            Array.Clear(State.Words);
            _keys[number].CopyTo(State.Key);
            _enabling.Restore();
            _effort.Spend(_tree.Events.Length / 4);
        }

        State.Words.CopyTo(_current, 0);
    }

    private void FireDependencies()
    {
        foreach (var dependency in _enabled)
        {
            if (_tree[dependency].Kind is ElementKind.Dependency && !IsInConflict(dependency) && TryFire(dependency))
            {
                return;
            }
        }

        foreach (var dependency in _enabled)
        {
            if (_tree[dependency].Kind is ElementKind.Dependency && IsInConflict(dependency))
            {
                TryFire(dependency);
            }
        }
    }

    private bool IsInConflict(int dependency) => _switches.TriesAllOrders || _tree.IsInConflict(dependency);

    private bool TryFire(int dependency)
    {
        _current.CopyTo(State.Words, 0);
        State.Spend(dependency);
        if (!_step.TryFail(_tree[dependency].Inputs[1]))
        {
            return false;
        }

        var move = new Move(dependency, Intern());
        if (!_tree[dependency].Probability.IsOne)
        {
            _current.CopyTo(State.Words, 0);
            State.Spend(dependency);
            move = move with { Missed = Intern() };
        }

        Moves.Add(move);
        return true;
    }

    private void FailEvents()
    {
        if (_switches.IsReversed)
        {
            _enabled.Reverse();
        }

        foreach (var basicEvent in _enabled)
        {
            _current.CopyTo(State.Words, 0);
            var isActive = _enabling.IsActive(basicEvent);
            if (_tree[basicEvent].IsBasicEvent && _step.TryFail(basicEvent))
            {
                Moves.Add(new Move(basicEvent, Intern(), isActive));
            }
        }
    }

    private int Intern()
    {
        if (State.HasFailed(_tree.Top))
        {
            return Failed;
        }

        var hasMoved = State.Sort();
        var number = _keys.Intern(State.Key);
        if (!hasMoved && number >= Explored && !_waiting.ContainsKey(number))
        {
            _waiting[number] = [.. State.Words];
        }

        return number;
    }
}
