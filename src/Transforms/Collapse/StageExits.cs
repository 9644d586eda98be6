using GalileoTools.Markov;

namespace GalileoTools.Transforms;

/// <summary>
/// The total exit rates of a Markov chain's working states, each as often as it occurs on one path: the stages of its Coxian form.
/// The rate 0 stands for never failing. They are cheap to combine, so a collapse is planned on them before any probability is computed.
/// </summary>
internal sealed class StageExits : ISurvival<StageExits>
{
    private static readonly StageExits TooMany = new([]) { States = int.MaxValue };

    private readonly Dictionary<Rational, int> _times;

    public StageExits(Dictionary<Rational, int> times) => (_times, States) = (times, times.Values.Sum());

    public static StageExits One { get; } = new(new() { [Rational.Zero] = 1 });

    /// <summary>The number of working states of the Coxian form, or <see cref="int.MaxValue"/> once it is certain to pass the limit.</summary>
    public int States { get; private init; }

    /// <summary>All rates with their repetitions, the fastest first.</summary>
    public IEnumerable<Rational> Descending => _times.OrderByDescending(rate => rate.Key).SelectMany(rate => Enumerable.Repeat(rate.Key, rate.Value));

    /// <summary>Combining gives up past this many states.</summary>
    private int Limit { get; init; } = int.MaxValue - 1;

    /// <summary>Null if the chain needs more than the most stages. A state's total may be any number from which its rate follows.</summary>
    public static StageExits? Of<T>(MarkovChain chain, Func<int, T> totalOf, Func<T, Rational> rateOf, long most)
    {
        var working = Enumerable.Range(0, chain.Count).Where(state => state > MarkovChain.Safe && chain.KindOf(state) is StateKind.Timed);
        var byTotal = working.ToLookup(totalOf);
        var times = byTotal.Count > most ? null : byTotal.ToDictionary(same => rateOf(same.Key), same => MostOnOnePath(chain, [.. same]));
        return times?.Values.Sum() <= most ? new StageExits(times) : null;
    }

    public StageExits Within(int limit) => new(_times) { Limit = limit };

    public StageExits Plus(StageExits other) => Collect(other, _times.Concat(other._times));

    /// <summary>Of two chains side by side. Their total stays the same only while both stay at one rate.</summary>
    public StageExits Times(StageExits other) =>
        Collect(other, _times.SelectMany(_ => other._times, (a, b) => KeyValuePair.Create(a.Key + b.Key, a.Value + b.Value - 1)));

    public StageExits Complement() => Plus(One);

    private static int MostOnOnePath(MarkovChain chain, int[] states)
    {
        var most = new int[states[^1] + 1];
        for (var (state, next) = (states[0], 0); state < most.Length; state++)
        {
            foreach (var (target, _) in chain[state])
            {
                most[state] = Math.Max(most[state], most[target]);
            }

            if (state == states[next])
            {
                most[state]++;
                next++;
            }
        }

        return most.Max();
    }

    private StageExits Collect(StageExits other, IEnumerable<KeyValuePair<Rational, int>> rates)
    {
        var limit = Math.Min(Limit, other.Limit);
        if (Math.Max(States, other.States) > limit)
        {
            return TooMany;
        }

        var most = new Dictionary<Rational, int>();
        foreach (var (rate, times) in rates)
        {
            most[rate] = Math.Max(times, most.GetValueOrDefault(rate));
            if (most.Count > limit)
            {
                return TooMany;
            }
        }

        return new StageExits(most) { Limit = limit };
    }
}
