namespace GalileoTools.Markov;

internal enum StateKind : byte
{
    /// <summary>Time passes. The weights of the transitions are rates, and none leads to a <see cref="Chance"/> state.</summary>
    Timed,

    /// <summary>Coins are tossed in zero time. The weights are probabilities.</summary>
    Chance,

    /// <summary>Dependencies race: one of the targets is taken in zero time, and which is open.</summary>
    Choice,
}

/// <param name="Target">The next state.</param>
/// <param name="Weight">An index into the table of rates and probabilities.</param>
internal readonly record struct Transition(int Target, int Weight) : IComparable<Transition>
{
    public int CompareTo(Transition other) => Target.CompareTo(other.Target);
}

/// <summary>A lumped, acyclic Markov automaton with exact weights. Every transition leads to a state with a lower number.</summary>
/// <remarks>Without a race, only <see cref="Start"/> can be other than timed. A state's transitions have distinct, ascending targets.</remarks>
internal sealed class MarkovChain(StateKind[] kinds, ulong[] labels, int[] starts, Transition[] transitions, Quantity[] weights, int start)
{
    /// <summary>The state in which the top event has failed for good. Every chain has it, reachable or not.</summary>
    public const int Failed = 0;

    /// <summary>The state in which the top event can never fail. Every chain has it, reachable or not.</summary>
    public const int Safe = 1;

    public int Count => kinds.Length;

    public int TransitionCount => transitions.Length;

    public int Start => start;

    /// <summary>Whether the order of dependencies matters anywhere.</summary>
    public bool HasRace { get; } = kinds.Contains(StateKind.Choice);

    /// <summary>The weights as floating-point numbers. Refuses an open parameter.</summary>
    public double[] Values => field ??= Array.ConvertAll(weights, weight => weight.ToDouble());

    public ReadOnlySpan<Transition> this[int state] => transitions.AsSpan(starts[state], starts[state + 1] - starts[state]);

    public StateKind KindOf(int state) => kinds[state];

    /// <summary>Which observed elements count as failed in a timed state, a bit for each: 1 or 0 where only the top event is observed.</summary>
    public ulong LabelOf(int state) => labels[state];

    public Quantity WeightOf(Transition transition) => weights[transition.Weight];

    /// <summary>The exact sum of their weights, which must have no open parameter.</summary>
    public Rational Total(Transition[] moves) => moves.Aggregate(Rational.Zero, (sum, move) => sum + WeightOf(move).Value);
}
