namespace GalileoTools.Prover;

/// <summary>Writes when the spare gates of one tree fail, and when they wake their spares.</summary>
/// <remarks>
/// A gate turns to each input when it is done with the one before, and fails when it is done with the last. It is done with an input at
/// once if a rival turned to that earlier, and otherwise as soon as the input has failed. With one spare, that is the warm, cold, hot or
/// shared spare gate of Elderhalli et al., whose dormant and active events are the one event before and after it wakes.
/// </remarks>
internal sealed class SpareTerms(AlgebraicTree algebraic, ScriptWriter script)
{
    private readonly FaultTree _tree = algebraic.Tree;

    /// <summary>For each input of spare gates but the first, when each of them turns to it.</summary>
    private readonly Dictionary<int, OrderedDictionary<int, string>> _turns = [];

    /// <summary>For each root of a spare module, when it becomes active; null if it is from the start.</summary>
    private readonly Dictionary<int, string?> _wakings = [];

    /// <summary>When the element becomes active; null if it is from the start.</summary>
    public string? WakingOf(int element) => algebraic.Roots[element] is var root and not PlainActivity.Always ? _wakings[root] : null;

    /// <summary>Rivals refer to each other's turns, so those come first. Each depends on strictly earlier ones, and so has one value.</summary>
    public void DeclareTurns()
    {
        foreach (var gate in _tree.IndicesOf(element => element.Kind is ElementKind.Spare))
        {
            foreach (var spare in Spares(gate))
            {
                _turns.TryAdd(spare, []);
                _turns[spare][gate] = script.Declare($"{_tree[gate].Name} turns to {_tree[spare].Name}");
            }
        }
    }

    /// <summary>The term for the time at which the gate fails.</summary>
    public string Failure(int gate, string[] times)
    {
        var done = times[_tree[gate].Inputs[0]];
        foreach (var spare in Spares(gate))
        {
            var turn = _turns[spare][gate];
            script.Assert($"(= {turn} (D_OR {done} NEVER))");
            done = IfUnclaimed(gate, spare, $"(D_AND {turn} {times[spare]})", turn);
        }

        return done;
    }

    /// <summary>A module wakes once a gate has claimed its root and is itself active, unless the root has failed by then.</summary>
    public void DefineWakings(string[] times)
    {
        foreach (var root in algebraic.RootsInWakingOrder)
        {
            var uses = _tree.ClaimantsOf(root).Distinct().Where(gate => _tree[gate].Inputs[0] == root || !IsPrimary(root))
                .Select(gate => ActiveUse(gate, root)).ToArray();
            _wakings[root] = uses.Contains(null)
                ? null
                : script.Define("Real", $"(D_BEFORE {GateTerms.All("D_OR", uses!)} {times[root]})", $"{_tree[root].Name} wakes");
        }
    }

    private string? ActiveUse(int gate, int root)
    {
        if (_tree[gate].Inputs[0] == root)
        {
            return WakingOf(gate);
        }

        var claim = IfUnclaimed(gate, root, _turns[root][gate], "NEVER");
        return WakingOf(gate) is { } waking ? $"(D_AND {claim} {waking})" : claim;
    }

    /// <summary>The inputs that the gate may come to use. A first input is in use until it fails, and no input is of use twice.</summary>
    private IEnumerable<int> Spares(int gate) => _tree[gate].Inputs.Distinct().Where(input => !IsPrimary(input));

    private bool IsPrimary(int input) => _tree.ClaimantsOf(input).Any(gate => _tree[gate].Inputs[0] == input);

    private string IfUnclaimed(int gate, int spare, string then, string otherwise)
    {
        string[] rivals = [.. _turns[spare].Where(turn => turn.Key != gate).Select(turn => turn.Value)];
        return rivals.Length == 0 ? then : $"(ite (< {GateTerms.All("D_OR", rivals)} {_turns[spare][gate]}) {otherwise} {then})";
    }
}
