namespace GalileoTools.Markov;

/// <summary>The steps of a mechanism. Each changes an array of cells in place, and looks only at the parts above what changed.</summary>
internal sealed class Propagation(Mechanism mechanism)
{
    private readonly Part[] _parts = mechanism.Parts;
    private readonly ulong[] _dirty = new ulong[(mechanism.Parts.Length + 63) / 64];
    private readonly bool[] _holds = new bool[mechanism.Parts.Length];
    private readonly int[] _linkedBefores = mechanism.HasLinks ? mechanism.PartsWhere(part => part.Kind is PartKind.Before) : [];
    private readonly bool[] _isTied = new bool[mechanism.HasLinks ? mechanism.Parts.Length : 0];
    private readonly List<int> _failing = [];
    private readonly List<int> _claimers = [];
    private int[] _cells = [];
    private int _lowestDirty;
    private bool _isForbidden;
    private (int First, int Second)? _tie;

    public int[] Initial()
    {
        Begin(Array.ConvertAll(_parts, part => Cell.WithCounter((int)Status.Working, part.Kind is PartKind.Chain ? part.CounterLimit : 0)));
        for (var index = 0; index < _parts.Length; index++)
        {
            Touch(index);
            if (_parts[index].Kind is PartKind.Spare)
            {
                _cells[_parts[index].Inputs[0]] |= Cell.Claimed;
                _claimers.Add(index);
            }
        }

        Settle();
        return _cells;
    }

    public bool IsActive(int[] cells, int part) => _parts[part].Module < 0 || !Cell.IsWorking(cells[_parts[part].Module]);

    /// <summary>Whether the part counts as failed now. Under a negation that can change again.</summary>
    public bool Holds(int[] cells, int part)
    {
        if (!_parts[part].IsVolatile)
        {
            return Cell.IsFailed(cells[part]);
        }

        foreach (var gate in mechanism.VolatileGates)
        {
            var failed = 0;
            foreach (var input in _parts[gate].Inputs)
            {
                failed += (_parts[input].IsVolatile ? _holds[input] : Cell.IsFailed(cells[input])) ? 1 : 0;
            }

            _holds[gate] = Cell.IsWorking(cells[gate]) ? StaticLogic.Holds(_parts[gate], failed) : Cell.IsFailed(cells[gate]);
        }

        return _holds[part];
    }

    /// <summary>Whether a SEQ holds the event back. It waits for an earlier step, where a gate may tie.</summary>
    public bool IsWaiting(int[] cells, int part)
    {
        foreach (var guard in _parts[part].Guards)
        {
            if (_parts[guard].Kind is PartKind.Order && Cell.IsWorking(cells[guard]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Fails a working event. Returns false, leaving the cells undefined, if that failure does not happen.</summary>
    public bool Fail(int[] cells, int part)
    {
        if (IsWaiting(cells, part))
        {
            return false;
        }

        // Whether a BEFORE is tied may turn on links, and links may turn on whether another BEFORE is. That forms no cycle,
        // so each attempt starts from the verdicts of the last, and gets at least one more of them right.
        int[] start = mechanism.HasLinks ? [.. cells] : [];
        FailWithLinks(cells, start, part);
        for (var attempt = 0; attempt < _linkedBefores.Length && ReviseTies(); attempt++)
        {
            FailWithLinks(cells, start, part);
        }

        if (!_isForbidden && _tie is var (first, second))
        {
            var gates = $"\"{mechanism.ElementOf(first).Name}\" and \"{mechanism.ElementOf(second).Name}\"";
            var message = $"the spare gates {gates} want the same spare in the same step, which has no defined meaning";
            throw new RefusalException(message, mechanism.ElementOf(second).Span);
        }

        return !_isForbidden && (!_parts[part].IsTransient || Holds(cells, mechanism.Top));
    }

    /// <summary>Fires a pending dependency, as <see cref="Fail"/>. An Erlang dependent still has to reach its last phase.</summary>
    public bool Fire(int[] cells, int dependency)
    {
        var dependent = _parts[dependency].Inputs[0];
        return Cell.CounterOf(cells[dependent]) == _parts[dependent].CounterLimit && Fail(cells, dependent);
    }

    /// <summary>Records that a part will never act: a dependency whose coin missed, or a chain that cannot fail any more.</summary>
    public void Retire(int[] cells, int part)
    {
        Begin(cells);
        Decide(part, Status.Failsafe);
        Settle();
    }

    /// <summary>Links add to the events that fail together. More of them never save a gate, so the step is repeated until none is added.</summary>
    private void FailWithLinks(int[] cells, int[] start, int part)
    {
        _failing.Clear();
        _failing.Add(part);
        for (var count = 0; count < _failing.Count;)
        {
            count = _failing.Count;
            start.CopyTo(cells, 0);
            Begin(cells);
            foreach (var each in _failing)
            {
                Decide(each, Status.Failed);
            }

            Settle();
        }
    }

    /// <summary>Notes for each BEFORE whether a later input has failed by the end of the step, and says whether any note has changed.</summary>
    private bool ReviseTies()
    {
        var hasChanged = false;
        foreach (var gate in _linkedBefores)
        {
            var isTied = _parts[gate].Inputs.Skip(1).Any(later => Cell.IsFailed(_cells[later]));
            hasChanged |= isTied != _isTied[gate];
            _isTied[gate] = isTied;
        }

        return hasChanged;
    }

    private void Begin(int[] cells)
    {
        _cells = cells;
        _isForbidden = false;
        _tie = null;
    }

    private void Touch(int part)
    {
        _dirty[part >> 6] |= 1UL << part;
        _lowestDirty = Math.Min(_lowestDirty, part >> 6);
    }

    private void Decide(int index, Status status)
    {
        var part = _parts[index];
        _cells[index] = Cell.Decided(_cells[index], status);
        foreach (var user in part.Users)
        {
            Touch(user);
        }

        if (status is Status.Failsafe && part.Kind is PartKind.Dependency or PartKind.Link)
        {
            Touch(part.Inputs[0]);
        }
    }

    private void Settle()
    {
        while (_lowestDirty < _dirty.Length)
        {
            var word = _dirty[_lowestDirty];
            if (word == 0)
            {
                _lowestDirty++;
                continue;
            }

            _dirty[_lowestDirty] = word & (word - 1);
            var index = (_lowestDirty << 6) + BitOperations.TrailingZeroCount(word);
            var before = Cell.StatusOf(_cells[index]);
            var isOpen = before is Status.Working || (before is Status.Failed && _parts[index].Kind is PartKind.Dependency);
            if (isOpen && Evaluate(index) is var status && status != before)
            {
                Decide(index, status);
            }
        }

        Activate();
    }

    private Status Evaluate(int index)
    {
        var part = _parts[index];
        var cells = _cells;
        var inputs = part.Inputs;
        switch (part.Kind)
        {
            case PartKind.Event:
                return part.IsPassive && !HasCause(part) ? Status.Failsafe : Status.Working;
            case PartKind.Chain:
                return Cell.CounterOf(cells[index]) == MarkovChain.Safe ? Status.Failsafe : Status.Working;
            case PartKind.Module:
                return Status.Working;
            case PartKind.Spare:
                return Cell.IsFailed(cells[inputs[Cell.CounterOf(cells[index])]]) && !Claim(index) ? Status.Failed : Status.Working;
            case PartKind.Dependency or PartKind.Link:
                var trigger = inputs.Length == 1 || Cell.IsFailed(cells[index]) ? Status.Failed : Cell.StatusOf(cells[inputs[1]]);
                var status = Cell.IsWorking(cells[inputs[0]]) ? trigger : Status.Failsafe;
                if (part.Kind is PartKind.Link && status is Status.Failed && !_failing.Contains(inputs[0]))
                {
                    _failing.Add(inputs[0]);
                }

                return status;
        }

        var (failed, undecided, isOutOfOrder) = (0, 0, false);
        for (var place = 0; place < inputs.Length; place++)
        {
            var input = Cell.StatusOf(cells[inputs[place]]);
            isOutOfOrder |= input is Status.Failed && failed < place;
            failed += input is Status.Failed ? 1 : 0;
            undecided += input is Status.Working ? 1 : 0;
        }

        switch (part.Kind)
        {
            case PartKind.Pand when failed == inputs.Length:
                return Status.Failed;
            case PartKind.Pand:
                return isOutOfOrder || failed + undecided < inputs.Length ? Status.Failsafe : Status.Working;
            case PartKind.Before when Cell.IsFailed(cells[inputs[0]]):
                return (mechanism.HasLinks ? _isTied[index] : failed > 1) ? Status.Failsafe : Status.Failed;
            case PartKind.Simult when failed == inputs.Length:
                return Status.Failed;
            case PartKind.Simult:
                return undecided == inputs.Length ? Status.Working : Status.Failsafe;
            case PartKind.Por or PartKind.Before:
                return Cell.IsWorking(cells[inputs[0]]) && failed > 0 ? Status.Failsafe : Cell.StatusOf(cells[inputs[0]]);
            case PartKind.Order:
                _isForbidden |= isOutOfOrder;
                return failed == 0 && Cell.IsWorking(cells[inputs[1]]) ? Status.Working : Status.Failsafe;
            case PartKind.Mutex:
                _isForbidden |= failed > 1;
                return undecided > 0 && failed + undecided > 1 ? Status.Working : Status.Failsafe;
            default:
                return StaticLogic.Decide(part, failed, undecided);
        }
    }

    private bool HasCause(Part part)
    {
        foreach (var cause in part.Causes)
        {
            if (Cell.StatusOf(_cells[cause]) is Status.Working or Status.Failed)
            {
                return true;
            }
        }

        return false;
    }

    private int InUse(int spare) => _parts[spare].Inputs[Cell.CounterOf(_cells[spare])];

    private bool Claim(int spare)
    {
        var inputs = _parts[spare].Inputs;
        for (var place = Cell.CounterOf(_cells[spare]) + 1; place < inputs.Length; place++)
        {
            if (Cell.IsFree(_cells[inputs[place]]))
            {
                _cells[inputs[place]] |= Cell.Claimed;
                _cells[spare] = Cell.WithCounter(_cells[spare], place);
                _claimers.Add(spare);
                return true;
            }

            foreach (var rival in _claimers)
            {
                _tie ??= InUse(rival) == inputs[place] ? (rival, spare) : null;
            }
        }

        return false;
    }

    /// <summary>Wakes the module that each active spare gate has begun to use, and through it those of nested spare gates.</summary>
    private void Activate()
    {
        for (var next = 0; next < _claimers.Count; next++)
        {
            var spare = _claimers[next];
            if (Cell.IsWorking(_cells[spare]) && IsActive(_cells, spare)
                && _parts[InUse(spare)].OwnModule is var module and >= 0 && Cell.IsWorking(_cells[module]))
            {
                _cells[module] = (int)Status.Failed;
                foreach (var member in _parts[module].Inputs.AsSpan(1))
                {
                    if (_parts[member].Kind is PartKind.Spare)
                    {
                        _claimers.Add(member);
                    }
                }
            }
        }

        _claimers.Clear();
    }
}
