using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>Lists every state of a tree up to the failure of its top event, with no symmetry, fixed order or lumping, and erases nothing.</summary>
internal sealed class PlainChain(PlainStepper stepper)
{
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);

    // A chain begins with the failed and the safe state.
    private readonly List<StateKind> _kinds = [StateKind.Timed, StateKind.Timed];
    private readonly List<ulong> _labels = [1, 0];
    private readonly List<int> _starts = [0, 0, 0];
    private readonly List<Transition> _transitions = [];

    /// <summary>The chain, in which a state's targets may repeat; null if it is too large.</summary>
    public MarkovChain? Explore(string name, long mostWork, Budget budget)
    {
        var pending = new Stack<(string State, List<PlainMove>? Moves, bool IsTimed)>([(stepper.Initial, null, false)]);
        while (pending.TryPop(out var visit))
        {
            if (visit.Moves is not null)
            {
                _numbers[visit.State] = visit.IsTimed ? AddTimed(visit.State, visit.Moves) : AddChoice(visit.Moves);
            }
            else if (NumberOf(visit.State) is null)
            {
                budget.Check(name);
                if (stepper.Work > mostWork)
                {
                    return null;
                }

                var instant = stepper.InstantMoves(visit.State);
                var moves = instant.Count > 0 ? instant : stepper.TimedMoves(visit.State);
                pending.Push((visit.State, moves, instant.Count == 0));
                foreach (var (_, hit, miss) in moves)
                {
                    pending.Push((hit, null, false));
                    if (miss is not null)
                    {
                        pending.Push((miss, null, false));
                    }
                }
            }
        }

        return new MarkovChain([.. _kinds], [.. _labels], [.. _starts], [.. _transitions], stepper.Weights, NumberOf(stepper.Initial)!.Value);
    }

    private int? NumberOf(string state) => state switch
    {
        _ when !stepper.CanRecover && stepper.TopHasFailed(state) => MarkovChain.Failed,
        _ => _numbers.TryGetValue(state, out var number) ? number : null,
    };

    private Transition To(string state, int weight) => new(NumberOf(state)!.Value, weight);

    private int AddTimed(string state, List<PlainMove> moves) =>
        Add(StateKind.Timed, stepper.TopHasFailed(state), moves.ConvertAll(move => To(move.Hit, move.Weight)));

    private int AddChoice(List<PlainMove> moves) => Add(StateKind.Choice, hasFailed: false, moves.ConvertAll(move => move.Miss is null
        ? To(move.Hit, move.Weight)
        : new Transition(Add(StateKind.Chance, hasFailed: false, [To(move.Hit, move.Weight), To(move.Miss, move.Weight + 1)]), move.Weight)));

    private int Add(StateKind kind, bool hasFailed, List<Transition> transitions)
    {
        _kinds.Add(kind);
        _labels.Add(hasFailed ? 1UL : 0);
        _transitions.AddRange(transitions);
        _starts.Add(_transitions.Count);
        return _kinds.Count - 1;
    }
}
