using GalileoTools.Markov;

namespace GalileoTools.Storm;

/// <summary>The Markov automaton that Storm hands to its solvers.</summary>
/// <remarks>Each of its states in which dependencies fire is a choice, even of one. A PDEP's coin is a further state behind that.</remarks>
internal sealed class StormChain
{
    private const int Certain = 0;

    private readonly LoadedTree _tree;
    private readonly List<(bool IsInstant, Move[] Moves)> _states = [];
    private readonly List<StateKind> _kinds = [StateKind.Timed, StateKind.Timed];
    private readonly List<int> _starts = [0, 0, 0];
    private readonly List<Transition> _transitions = [];
    private readonly int[] _numbers;

    public StormChain(LoadedTree tree, StateSpace space)
    {
        _tree = tree;
        while (space.MoveNext())
        {
            _states.Add((space.IsInstant, [.. space.Moves]));
        }

        _numbers = new int[_states.Count];
        AddSuccessorsFirst();
        Quantity[] weights = [Quantity.One, .. Enumerable.Range(0, tree.Count).SelectMany(Weights)];
        ulong[] labels = [1, .. new ulong[_kinds.Count - 1]];
        Chain = new MarkovChain([.. _kinds], labels, [.. _starts], [.. _transitions], weights, space.StartsFailed ? MarkovChain.Failed : _numbers[0]);
        HasChoices = _states.Exists(state => state is { IsInstant: true, Moves.Length: > 1 });
    }

    public MarkovChain Chain { get; }

    public bool HasChoices { get; }

    /// <summary>Whether all ways out of a state that matters have the rate 0. In a tree with dependencies, Storm divides by their sum.</summary>
    public bool DividesByZero { get; private set; }

    /// <summary>The weight of an active event or a hit is the first of an element's two.</summary>
    private static int Weight(int element, bool isFirst) => (2 * element) + (isFirst ? 1 : 2);

    private bool CanHappen(Move move) => move.IsActive || !_tree[move.Cause].Dormancy.IsZero;

    private Quantity[] Weights(int element) => _tree[element].IsBasicEvent
        ? [_tree.Rate(element, isActive: true), _tree.Rate(element, isActive: false)]
        : [_tree[element].Probability, Quantity.One - _tree[element].Probability];

    private void AddSuccessorsFirst()
    {
        var reachesFailure = new bool[_states.Count];
        foreach (var state in PostOrder.From(_states.Count > 0 ? [0] : Array.Empty<int>(), Successors))
        {
            var (isInstant, moves) = _states[state];
            _numbers[state] = isInstant
                ? Add(StateKind.Choice, [.. moves.Select(move => new Transition(Firing(move), Certain))])
                : Add(StateKind.Timed, [.. moves.Where(CanHappen).Select(Delay)]);
            reachesFailure[state] = Array.Exists(moves, LeadsToFailure);
            DividesByZero |= reachesFailure[state] && !isInstant && !moves.Any(CanHappen) && _tree.Dependencies.Length > 0;
        }

        bool LeadsToFailure(Move move) => Reaches(move.Target) || (move.Missed is { } missed && Reaches(missed));

        bool Reaches(int state) => state == StateSpace.Failed || reachesFailure[state];
    }

    /// <summary>Where the misses lead and then the hits, each from last to first, but for the failed state.</summary>
    private List<int> Successors(int state)
    {
        var moves = _states[state].Moves;
        var targets = new List<int>(moves.Length);
        foreach (var move in moves)
        {
            targets.Add(move.Target);
        }

        foreach (var move in moves)
        {
            if (move.Missed is { } missed)
            {
                targets.Add(missed);
            }
        }

        targets.RemoveAll(target => target == StateSpace.Failed);
        targets.Reverse();
        return targets;
    }

    private Transition Delay(Move move) => new(Number(move.Target), Weight(move.Cause, move.IsActive));

    private int Firing(Move move) => move.Missed is { } missed
        ? Add(StateKind.Chance, [new(Number(move.Target), Weight(move.Cause, true)), new(Number(missed), Weight(move.Cause, false))])
        : Number(move.Target);

    private int Number(int state) => state == StateSpace.Failed ? MarkovChain.Failed : _numbers[state];

    private int Add(StateKind kind, Transition[] transitions)
    {
        _kinds.Add(kind);
        _transitions.AddRange(transitions);
        _starts.Add(_transitions.Count);
        return _kinds.Count - 1;
    }
}
