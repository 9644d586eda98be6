using GalileoTools.Markov;
using Arrivals = System.Collections.Generic.SortedDictionary<int, GalileoTools.Model.Rational[]>;

namespace GalileoTools.Prover;

/// <summary>The best or the worst case of automata with races, as exact expressions that are equal only if the cases are.</summary>
/// <remarks>
/// A state's value says, for failure and for each open choice, how likely that is reached by time t, in Coxian coordinates over one list of rates.
/// Larger coordinates mean a larger probability at every time, so an option that another outdoes in all of them is never needed.
/// A choice that keeps several options may depend on the time that is left. It stays open, and is known by the values of those options.
/// </remarks>
/// <param name="rates">Must include the rates of every automaton that is asked about.</param>
/// <param name="isWorst">Whether races are decided for failure or against it.</param>
/// <param name="work">The limits.</param>
internal sealed class RaceValues(ImmutableArray<Rational> rates, bool isWorst, ExactWork work)
{
    private const int Failure = 0;

    private readonly List<Arrivals> _values = [];
    private readonly Dictionary<string, int> _choices = new(StringComparer.Ordinal);
    private readonly Dictionary<Arrivals, int> _numbers = new(EqualityComparer<Arrivals>.Create(
        (a, b) => a!.Keys.SequenceEqual(b!.Keys) && a.Values.Zip(b.Values).All(pair => pair.First.SequenceEqual(pair.Second)),
        value => value.SelectMany(arrival => arrival.Value).Aggregate(value.Count, HashCode.Combine)));

    /// <summary>A number for the value of the automaton's start.</summary>
    public int Of(MarkovChain chain)
    {
        var values = new int[chain.Count];
        var canRecover = Enumerable.Range(1, chain.Count - 1).Any(state => chain.LabelOf(state) != 0);
        for (var state = 0; state < chain.Count; state++)
        {
            var steps = chain[state].ToArray();
            values[state] = chain.KindOf(state) is StateKind.Choice
                ? Choose([.. steps.Select(step => values[step.Target]).Distinct().Order()], values[MarkovChain.Failed], canRecover)
                : Number(Delayed(Mixture(steps.Select(step => (chain.WeightOf(step).Value, _values[values[step.Target]]))), chain, state));
        }

        return values[chain.Start];
    }

    /// <summary>The distribution, if one way of deciding the races is the best or worst for all times.</summary>
    public CoxianForm? Settled(int value) => _values[value].Keys.Any(goal => goal != Failure)
        ? null
        : new CoxianForm(rates, [.. _values[value].GetValueOrDefault(Failure, new Rational[rates.Length + 1]).Select(failed => 1 - failed)]);

    private static bool Outdoes(Arrivals more, Arrivals less, bool canRecover) => more.Keys.Union(less.Keys).All(goal =>
        Enumerable.Range(0, (more.GetValueOrDefault(goal) ?? less[goal]).Length).All(stage =>
            (more.GetValueOrDefault(goal)?[stage] ?? 0).CompareTo(less.GetValueOrDefault(goal)?[stage] ?? 0) is var order
            && (order == 0 || (order > 0 && (goal == Failure || !canRecover)))));

    private Arrivals Mixture(IEnumerable<(Rational Weight, Arrivals Value)> parts)
    {
        var sum = new Arrivals();
        foreach (var (weight, value) in parts)
        {
            foreach (var (goal, coordinates) in value)
            {
                work.Spend(4 * coordinates.Length, 200 + (4 * Math.Pow(ExactWork.Words(coordinates[coordinates.Length / 2].Denominator), 2)));
                var known = sum.GetValueOrDefault(goal);
                sum[goal] = [.. coordinates.Select((coordinate, stage) => (known?[stage] ?? 0) + (weight * coordinate))];
            }
        }

        return sum;
    }

    /// <summary>In a timed state F' = inflow - exit rate * F. Each coordinate is the last one plus its derivative over the stage's rate.</summary>
    private Arrivals Delayed(Arrivals inflow, MarkovChain chain, int state)
    {
        if (chain.KindOf(state) is StateKind.Chance)
        {
            return inflow;
        }

        var exit = ChainStages.ExitRate(chain, state);
        var hasFailed = chain.LabelOf(state) != 0;
        var value = new Arrivals();
        foreach (var goal in hasFailed ? inflow.Keys.Union([Failure]) : inflow.Keys)
        {
            var coordinates = value[goal] = new Rational[rates.Length + 1];
            coordinates[0] = hasFailed && goal == Failure ? 1 : 0;
            for (var stage = 0; stage < rates.Length; stage++)
            {
                var slope = (inflow.GetValueOrDefault(goal)?[stage] ?? 0) - (exit * coordinates[stage]);
                coordinates[stage + 1] = coordinates[stage] + (slope / rates[stage]);
            }
        }

        return value;
    }

    private int Choose(List<int> options, int failed, bool canRecover)
    {
        work.Spend(options.Count * options.Count * rates.Length, 100);
        var needed = options.FindAll(option => !options.Exists(other => other != option && IsPreferred(other, option)));
        if (needed is [var only])
        {
            return only;
        }

        var key = string.Join(' ', needed);
        _choices.TryAdd(key, _choices.Count + 1);
        return Number(new Arrivals { [_choices[key]] = [.. Enumerable.Repeat(Rational.One, rates.Length + 1)] });

        bool IsPreferred(int one, int other) => isWorst ? IsWorse(one, other) : IsWorse(other, one);

        bool IsWorse(int one, int other) => one == failed || (other != failed && Outdoes(_values[one], _values[other], canRecover));
    }

    private int Number(Arrivals value)
    {
        if (_numbers.TryAdd(value, _values.Count))
        {
            _values.Add(value);
        }

        return _numbers[value];
    }
}
