using GalileoTools.Model;

namespace GalileoTools.Markov;

/// <summary>One failure as Storm records it, which keeps more than is needed to know the future.</summary>
internal sealed class StormStep
{
    private readonly Part[] _parts;
    private readonly int[] _spares;
    private readonly int[][] _users;
    private readonly bool[] _isConflicting;
    private readonly StormForgetting _forgetting;
    private readonly int _top;
    private readonly PriorityQueue<int, int> _unsettled = new();
    private readonly List<int> _decided = [];

    public StormStep(Mechanism mechanism)
    {
        (_parts, _top) = (mechanism.Parts, mechanism.Top);
        _spares = [.. mechanism.PartsWhere(part => part.Kind is PartKind.Spare).OrderDescending()];
        var users = _parts.Index().Where(part => part.Item.Kind is not PartKind.Module)
            .SelectMany(part => part.Item.Inputs.Distinct().Select(input => (Input: input, User: part.Index))).ToLookup(edge => edge.Input, edge => edge.User);
        _users = [.. Enumerable.Range(0, _parts.Length).Select(part => users[part].ToArray())];
        _forgetting = new StormForgetting(_parts, _users);

        var sensitivity = new OrderSensitivity(mechanism.Tree);
        _isConflicting = new bool[_parts.Length];
        foreach (var dependency in mechanism.Dependencies)
        {
            var dependent = _parts[_parts[dependency].Inputs[0]];
            _isConflicting[dependency] = dependent.IsCoin
                ? mechanism.Tree[dependent.Element].Inputs.Skip(1).Any(sensitivity.MayRace)
                : sensitivity.MayRace(dependent.Element);
        }

        Dependencies = [.. mechanism.Dependencies.OrderBy(IsConflicting)];
    }

    /// <summary>In the order in which Storm tries them: the harmless ones first.</summary>
    public int[] Dependencies { get; }

    public bool IsConflicting(int dependency) => _isConflicting[dependency];

    public int[] Initial()
    {
        var cells = new int[_parts.Length];
        Array.Fill(cells, (int)Status.Working);
        Activate(cells);
        return cells;
    }

    public bool IsPending(int[] cells, int dependency) =>
        Cell.IsWorking(cells[dependency]) && Cell.IsWorking(cells[_parts[dependency].Inputs[0]])
        && (_parts[dependency].Inputs is not [_, var trigger] || Cell.StatusOf(cells[trigger]) is Status.Failed or Status.Forgotten);

    public bool CanFailByItself(int[] cells, int basicEvent) =>
        Cell.IsWorking(cells[basicEvent]) && (IsActive(cells, basicEvent) || _parts[basicEvent].DormantRate is { IsZero: false });

    /// <summary>Writes the state after the failure to <paramref name="cells"/>. False if a restriction forbids it.</summary>
    public bool TryFail(int[] before, int basicEvent, int[] cells)
    {
        if (IsForbidden(before, basicEvent))
        {
            return false;
        }

        before.CopyTo(cells, 0);
        _decided.Clear();
        Decide(cells, basicEvent, Status.Failed);
        while (_unsettled.TryDequeue(out var gate, out _))
        {
            if (Cell.IsWorking(cells[gate]) && Judge(cells, gate) is var status and not Status.Working)
            {
                Decide(cells, gate, status);
            }
        }

        foreach (var part in _decided)
        {
            if (Cell.IsFailed(cells[part]) && IsForbidden(cells, part))
            {
                return false;
            }
        }

        if (!Cell.IsFailed(cells[_top]))
        {
            _forgetting.Below(cells, _decided);
        }

        return true;
    }

    private bool IsForbidden(int[] cells, int part)
    {
        foreach (var user in _users[part])
        {
            var inputs = _parts[user].Inputs;
            if (_parts[user].Kind is PartKind.Order ? inputs[1] == part && Cell.StatusOf(cells[inputs[0]]) is Status.Working or Status.Failsafe
                : _parts[user].Kind is PartKind.Mutex && Count(cells, inputs, Status.Failed) > (Cell.IsFailed(cells[part]) ? 1 : 0))
            {
                return true;
            }
        }

        return false;
    }

    private void Decide(int[] cells, int part, Status status)
    {
        cells[part] = (int)status;
        _decided.Add(part);
        foreach (var user in _users[part])
        {
            if (_parts[user].IsGate)
            {
                _unsettled.Enqueue(user, user);
            }
        }
    }

    private Status Judge(int[] cells, int gate)
    {
        var (part, inputs) = (_parts[gate], _parts[gate].Inputs);
        if (part.Kind is PartKind.Spare)
        {
            var used = Cell.StatusOf(cells[inputs[Cell.CounterOf(cells[gate])]]);
            return used is Status.Forgotten || (used is Status.Failed && TryClaim(cells, gate)) ? Status.Working : used;
        }

        var (failed, failsafe) = (Count(cells, inputs, Status.Failed), Count(cells, inputs, Status.Failsafe));
        return part.Kind switch
        {
            PartKind.Por when !Cell.IsWorking(cells[inputs[0]]) => Cell.StatusOf(cells[inputs[0]]),
            PartKind.Por => failed > 0 ? Status.Failsafe : Status.Working,
            PartKind.Pand when failed == inputs.Length => Status.Failed,
            PartKind.Pand => failsafe > 0 || Count(cells, inputs.AsSpan(0, failed), Status.Failed) < failed ? Status.Failsafe : Status.Working,
            _ => failed >= part.Threshold ? Status.Failed : inputs.Length - failsafe < part.Threshold ? Status.Failsafe : Status.Working,
        };
    }

    private bool TryClaim(int[] cells, int gate)
    {
        var inputs = _parts[gate].Inputs;
        for (var place = Cell.CounterOf(cells[gate]) + 1; place < inputs.Length; place++)
        {
            var isTaken = Cell.IsFailed(cells[inputs[place]]);
            foreach (var rival in _parts[inputs[place]].Claimants)
            {
                isTaken |= Cell.IsWorking(cells[rival]) && _parts[rival].Inputs[Cell.CounterOf(cells[rival])] == inputs[place];
            }

            if (!isTaken)
            {
                cells[gate] = Cell.WithCounter(cells[gate], place);
                Activate(cells);
                return true;
            }
        }

        return false;
    }

    private void Activate(int[] cells)
    {
        foreach (var gate in _spares)
        {
            if (Cell.IsWorking(cells[gate]) && IsActive(cells, gate) && _parts[_parts[gate].Inputs[Cell.CounterOf(cells[gate])]].OwnModule is var module and >= 0)
            {
                cells[module] = (int)Status.Failed;
            }
        }
    }

    private bool IsActive(int[] cells, int part) => _parts[part].Module < 0 || Cell.IsFailed(cells[_parts[part].Module]);

    private static int Count(int[] cells, ReadOnlySpan<int> parts, Status status)
    {
        var count = 0;
        foreach (var part in parts)
        {
            count += Cell.StatusOf(cells[part]) == status ? 1 : 0;
        }

        return count;
    }
}
