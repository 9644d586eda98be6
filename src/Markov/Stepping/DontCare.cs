namespace GalileoTools.Markov;

/// <summary>Forgets the parts that can no longer bear on the observed ones, so that states which differ only there coincide.</summary>
/// <remarks>Every reason to keep a part also held in all earlier states, so nothing that is forgotten is ever needed again.</remarks>
internal sealed class DontCare(Mechanism mechanism, int[] observed)
{
    private readonly Part[] _parts = mechanism.Parts;
    private readonly int[] _kept = new int[mechanism.Parts.Length];
    private readonly int[] _pending = new int[mechanism.Parts.Length];
    private readonly bool[] _feelsDormancy =
        Array.ConvertAll(mechanism.Parts, part => part.Module >= 0 && (part.Weight is null || part.Weight != part.DormantRate));
    private int[] _cells = [];
    private int _count;

    public void Forget(int[] cells)
    {
        _cells = cells;
        Array.Clear(_kept);
        KeepAll(observed);
        while (_count > 0)
        {
            Follow(_pending[--_count]);
        }

        _kept.CopyTo(cells, 0);
    }

    private void Keep(int part)
    {
        if (_kept[part] == 0 && (_kept[part] = _cells[part]) is var cell && Cell.IsWorking(cell))
        {
            _pending[_count++] = part;
        }
    }

    private void KeepAll(int[] parts)
    {
        foreach (var part in parts)
        {
            Keep(part);
        }
    }

    private void KeepIfWorking(int part)
    {
        if (part >= 0 && Cell.IsWorking(_cells[part]))
        {
            Keep(part);
        }
    }

    private void Follow(int index)
    {
        var part = _parts[index];
        foreach (var guard in part.Guards)
        {
            KeepIfWorking(guard);
        }

        switch (part.Kind)
        {
            case PartKind.Event:
                KeepIfWorking(_feelsDormancy[index] ? part.Module : -1);
                foreach (var cause in part.Causes)
                {
                    if (Cell.StatusOf(_cells[cause]) is not Status.Failsafe)
                    {
                        Keep(cause);
                    }
                }

                break;
            case PartKind.Spare:
                FollowSpare(part.Inputs.AsSpan(Cell.CounterOf(_cells[index])));
                break;
            case PartKind.Module:
                FollowDormantModule(part.Inputs[0]);
                break;
            default:
                KeepAll(part.Inputs);
                break;
        }
    }

    /// <summary>A spare gate needs the input in use, the free ones after it, and the gates that may take those first.</summary>
    private void FollowSpare(ReadOnlySpan<int> inputs)
    {
        Keep(inputs[0]);
        foreach (var input in inputs[1..])
        {
            if (Cell.IsFree(_cells[input]))
            {
                Keep(input);
                foreach (var rival in _parts[input].Claimants)
                {
                    KeepIfWorking(rival);
                }
            }
        }
    }

    /// <summary>A dormant module needs the spare gates that may yet wake it, and whether those are active.</summary>
    private void FollowDormantModule(int root)
    {
        foreach (var spare in _parts[root].Claimants)
        {
            if (Cell.IsWorking(_cells[spare]) && (Cell.IsFree(_cells[root]) || _parts[spare].Inputs[Cell.CounterOf(_cells[spare])] == root))
            {
                Keep(spare);
                KeepIfWorking(_parts[spare].Module);
            }
        }
    }
}
