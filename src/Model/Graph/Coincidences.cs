namespace GalileoTools.Model;

/// <summary>Finds elements that may fail in the same step, because one failure can be the immediate cause of both.</summary>
/// <remarks>
/// A PAND fails only in the step in which its last input does, and a POR only with its first. Every other gate may fail with any input.
/// The answer errs on the side of "may".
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
    public bool CanTie(Element gate) =>
        Find(gate.Inputs.Select((input, place) => (input, gate.Kind is ElementKind.Por ? Math.Min(place, 1) : place))) is not null;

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
                    return (_visits[element].Party, party, _tree[element].Kind is ElementKind.Dependency ? _tree[element].Inputs[0] : element);
                }

                _visits[element] = (_question, party);
                PushCauses(element, pending);
            }

            firstParty ??= party;
        }

        return null;
    }

    private void PushCauses(int index, Stack<int> pending)
    {
        var element = _tree[index];
        var inputs = element.Inputs.AsSpan();
        pending.PushAll(element.Kind switch
        {
            ElementKind.Pand => inputs[^1..],
            ElementKind.Por or ElementKind.Dependency => inputs[..1],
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
