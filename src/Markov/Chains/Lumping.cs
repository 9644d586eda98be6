using System.Runtime.InteropServices;

namespace GalileoTools.Markov;

/// <summary>Holds the states of acyclic Markov automata, each behaviour once.</summary>
/// <remarks>
/// A state is added after its successors. If those are lumped, two states are bisimilar exactly if they have the same total weight into each,
/// so looking that list up gives the coarsest lumping, exactly. States of different trees that get one number have the same time to failure.
/// </remarks>
internal sealed class Lumping
{
    private readonly HashIndex _index = new();
    private readonly List<(StateKind Kind, bool HasRace, ulong Label)> _states = [];
    private readonly List<int> _starts = [0];
    private readonly List<Transition> _transitions = [];
    private readonly List<Transition> _merged = [];

    public Lumping()
    {
        Intern(StateKind.Timed, 1, []);
        Intern(StateKind.Timed, 0, []);
    }

    public WeightTable Weights { get; } = new();

    public ReadOnlySpan<Transition> this[int state] => CollectionsMarshal.AsSpan(_transitions)[_starts[state].._starts[state + 1]];

    /// <summary>Whether a choice can be reached from the state.</summary>
    public bool HasRace(int state) => _states[state].HasRace;

    /// <summary>How many different total rates the states so far are left at. Parameters must not be open.</summary>
    public int CountExitRates() => Enumerable.Range(0, _states.Count).Where(state => _states[state].Kind is StateKind.Timed)
        .Select(state => this[state].ToArray().Sum(move => Weights[move.Weight].ToDouble())).DistinctBy(rate => (float)rate).Count();

    /// <summary>The number of the state with these transitions, whose targets may repeat. Only a timed state has a label.</summary>
    public int Add(StateKind kind, ulong label, ReadOnlySpan<Transition> transitions)
    {
        var merged = Merge(kind, transitions);

        // A step to a state that behaves as this one does otherwise is no step at all.
        var isIdle = merged is [.. var others, var (last, _)]
            && (kind is StateKind.Timed ? new StateProbe(this, kind, label, others).Matches(last) : others.IsEmpty);
        return isIdle ? merged[^1].Target : Intern(kind, label, merged);
    }

    /// <summary>The states that can be reached from one, as a chain of their own.</summary>
    public MarkovChain Extract(int start)
    {
        var numbers = new Dictionary<int, int> { [MarkovChain.Failed] = 0, [MarkovChain.Safe] = 0, [start] = 0 };
        var pending = new Stack<int>([start]);
        while (pending.TryPop(out var state))
        {
            foreach (var (target, _) in this[state])
            {
                if (numbers.TryAdd(target, 0))
                {
                    pending.Push(target);
                }
            }
        }

        int[] states = [.. numbers.Keys.Order()];
        var starts = new int[states.Length + 1];
        var transitions = new List<Transition>();
        var weights = new OrderedDictionary<int, Quantity>();
        for (var number = 0; number < states.Length; number++)
        {
            numbers[states[number]] = number;
            foreach (var (target, weight) in this[states[number]])
            {
                weights.TryAdd(weight, Weights[weight], out var place);
                transitions.Add(new Transition(numbers[target], place));
            }

            starts[number + 1] = transitions.Count;
        }

        var kinds = Array.ConvertAll(states, state => _states[state].Kind);
        var labels = Array.ConvertAll(states, state => _states[state].Label);
        return new MarkovChain(kinds, labels, starts, [.. transitions], [.. weights.Values], numbers[start]);
    }

    /// <summary>Folds a toss that follows a delay or a toss, and a choice that follows a choice, into the one step; then sums by target.</summary>
    private Span<Transition> Merge(StateKind kind, ReadOnlySpan<Transition> transitions)
    {
        var folded = kind is StateKind.Choice ? StateKind.Choice : StateKind.Chance;
        _merged.Clear();
        foreach (var transition in transitions)
        {
            if (_states[transition.Target].Kind != folded)
            {
                _merged.Add(transition);
                continue;
            }

            foreach (var (target, weight) in this[transition.Target])
            {
                _merged.Add(new Transition(target, Weights.Multiply(transition.Weight, weight)));
            }
        }

        var merged = CollectionsMarshal.AsSpan(_merged);
        merged.Sort();
        var count = 0;
        foreach (var transition in merged)
        {
            if (count == 0 || merged[count - 1].Target != transition.Target)
            {
                merged[count++] = transition;
            }
            else if (kind is not StateKind.Choice)
            {
                merged[count - 1] = transition with { Weight = Weights.Add(merged[count - 1].Weight, transition.Weight) };
            }
        }

        return merged[..count];
    }

    private int Intern(StateKind kind, ulong label, ReadOnlySpan<Transition> transitions)
    {
        var hash = LabelledGraph.Mix(label) + (ulong)kind;
        var hasRace = kind is StateKind.Choice;
        foreach (var (target, weight) in transitions)
        {
            hash = LabelledGraph.Mix(hash + ((ulong)target << 32) + (ulong)weight + 1);
            hasRace |= HasRace(target);
        }

        var state = _index.FindOrAdd((uint)hash, new StateProbe(this, kind, label, transitions));
        if (state == _states.Count)
        {
            _states.Add((kind, hasRace, label));
            _transitions.AddRange(transitions);
            _starts.Add(_transitions.Count);
        }

        return state;
    }

    private readonly ref struct StateProbe(Lumping lumping, StateKind kind, ulong label, ReadOnlySpan<Transition> transitions) : HashIndex.IProbe
    {
        private readonly ReadOnlySpan<Transition> _transitions = transitions;

        public bool Matches(int entry) =>
            lumping._states[entry].Kind == kind && lumping._states[entry].Label == label && lumping[entry].SequenceEqual(_transitions);
    }
}
