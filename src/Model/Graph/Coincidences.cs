namespace GalileoTools.Model;

/// <summary>Finds elements that may fail in the same step, because one failure can be the immediate cause of both.</summary>
/// <remarks>
/// A PAND fails only in the step in which its last input does, and a POR or BEFORE only with its first.
/// Every other gate may fail with any input. The answer errs on the side of "may".
/// </remarks>
internal sealed class Coincidences
{
    // Each question walks a part of the tree. Past this many steps in all, the answer is "may".
    private const long MostSteps = 100_000_000;

    private readonly FaultTree _tree;
    private readonly bool _followsDependencies;
    private readonly bool[] _isFork;
    private readonly bool[] _leadsToFork;
    private readonly (int Question, int Party)[] _visits;
    private int _question;
    private long _steps;

    /// <param name="tree">The tree.</param>
    /// <param name="dependentsFailWithTrigger">Whether a trigger is an immediate cause of its dependents.</param>
    /// <param name="isFork">Which shared elements can pass a failure on along two paths at once; by default all.</param>
    public Coincidences(FaultTree tree, bool dependentsFailWithTrigger, Func<int, bool>? isFork = null)
    {
        _tree = tree;
        _followsDependencies = dependentsFailWithTrigger;
        _visits = new (int, int)[tree.Count];
        var all = Enumerable.Range(0, tree.Count);
        _isFork = [.. all.Select(Forks)];
        _leadsToFork = Reachable.From(tree, all.Where(element => _isFork[element]), Effects);

        bool Forks(int element) => tree[element].Kind is ElementKind.Dependency
            ? dependentsFailWithTrigger
            : tree.Users[element].Count > 1 && isFork?.Invoke(element) != false;

        IEnumerable<int> Effects(int element) => tree[element].Kind is ElementKind.Dependency
            ? tree[element].Inputs.Skip(1)
            : tree.Users[element].Where(user => tree[user].Kind.IsGate());
    }

    /// <summary>False if the element certainly has no cause in common with another.</summary>
    public bool MayShareCause(int element) => _leadsToFork[element];

    /// <summary>Whether it can matter if the priority gate is inclusive or exclusive.</summary>
    public bool CanTie(Element gate) => CauseOfTie(gate) is not null;

    /// <summary>An element whose failure may bring about a tie that the order gate looks at, or null if there is certainly none.</summary>
    public int? CauseOfTie(Element gate)
    {
        if (gate.Inputs.Length < 2)
        {
            return null;
        }

        var cause = gate.Kind is ElementKind.Simult
            ? CauseOfAll(gate.Inputs)
            : Find(gate.Inputs.Select((input, place) => (input, gate.Kind is ElementKind.Pand ? place : Math.Min(place, 1))))?.Cause;
        return cause ?? (_steps > MostSteps ? gate.Inputs[0] : null);
    }

    /// <summary>Two parties with elements that may fail in the same step, and the common cause; or null.</summary>
    public (int First, int Second, int Cause)? Find(IEnumerable<(int Element, int Party)> members)
    {
        _question++;
        var pending = new Stack<int>();
        int? firstParty = null;
        foreach (var (start, party) in members.Where(member => _leadsToFork[member.Element]))
        {
            if (_steps > MostSteps && (firstParty ??= party) != party)
            {
                return (firstParty.Value, party, start);
            }

            for (pending.Push(start); _steps <= MostSteps && pending.TryPop(out var element); _steps++)
            {
                if (!_leadsToFork[element] || _visits[element] == (_question, party))
                {
                    continue;
                }

                if (_visits[element].Question == _question && _isFork[element])
                {
                    return (_visits[element].Party, party, Failing(element));
                }

                _visits[element] = (_question, party);
                PushCauses(element, pending);
            }

            firstParty ??= party;
        }

        return null;
    }

    /// <summary>A dependency stands for its trigger.</summary>
    private int Failing(int fork) => _tree[fork].Kind is ElementKind.Dependency ? _tree[fork].Inputs[0] : fork;

    private int? CauseOfAll(IEnumerable<int> elements)
    {
        HashSet<int>? common = null;
        var pending = new Stack<int>();
        foreach (var start in elements)
        {
            HashSet<int> causes = [];
            for (pending.Push(start); _steps <= MostSteps && pending.TryPop(out var element); _steps++)
            {
                if (_leadsToFork[element] && causes.Add(element))
                {
                    PushCauses(element, pending);
                }
            }

            causes.IntersectWith(common ?? causes);
            common = causes;
        }

        return common is { Count: > 0 } ? Failing(common.Min()) : null;
    }

    private void PushCauses(int index, Stack<int> pending)
    {
        var element = _tree[index];
        var inputs = element.Inputs.AsSpan();
        pending.PushAll(element.Kind switch
        {
            ElementKind.Pand => inputs[^1..],
            ElementKind.Por or ElementKind.Before or ElementKind.Dependency => inputs[..1],
            _ => inputs,
        });
        foreach (var user in _followsDependencies && element.IsBasicEvent ? _tree.Users[index].AsSpan() : [])
        {
            if (_tree[user].Kind is ElementKind.Dependency && _tree[user].Inputs[0] != index)
            {
                pending.Push(user);
            }
        }
    }
}
