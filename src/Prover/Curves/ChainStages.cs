using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>The Coxian form of an acyclic chain, in exact arithmetic.</summary>
internal static class ChainStages
{
    /// <summary>Each positive exit rate as often as it occurs on any one path, in descending order.</summary>
    /// <remarks>Their polynomial annihilates every state's curve.</remarks>
    public static ImmutableArray<Rational> RatesOf(MarkovChain chain, ExactWork work)
    {
        var rates = new List<Rational>();
        var most = new int[chain.Count];
        var isCounted = new bool[chain.Count];
        var timed = Enumerable.Range(0, chain.Count).Where(state => chain.KindOf(state) is StateKind.Timed && !chain[state].IsEmpty);
        foreach (var states in timed.GroupBy(state => ExitRate(chain, state)))
        {
            var (first, last) = (states.First(), states.Last());
            work.Spend(1, 3.0 * chain.TransitionCount * (last - first) / chain.Count);
            states.ToList().ForEach(state => isCounted[state] = true);
            for (var state = first; state <= last; state++)
            {
                most[state] = 0;
                foreach (var (target, _) in chain[state])
                {
                    most[state] = Math.Max(most[state], target < first ? 0 : most[target]);
                }

                most[state] += isCounted[state] ? 1 : 0;
                isCounted[state] = false;
            }

            rates.AddRange(Enumerable.Repeat(states.Key, states.Max(state => most[state])));
        }

        return CoxianForm.Union(rates, []);
    }

    public static Rational ExitRate(MarkovChain chain, int state) =>
        chain[state].ToArray().Aggregate(Rational.Zero, (sum, step) => sum + chain.WeightOf(step).Value);

    /// <summary>For a chain without a race: what survives stage k is the working mass of start * (I + Q/r1)...(I + Q/rk).</summary>
    public static CoxianForm Of(MarkovChain chain, ExactWork work)
    {
        var rates = RatesOf(chain, work);
        var mass = new Dictionary<int, BigInteger> { [chain.Start] = 1 };
        var denominator = BigInteger.One;
        if (chain.KindOf(chain.Start) is StateKind.Chance)
        {
            Step(1);
        }

        List<Rational> survivors = [Working()];
        foreach (var rate in rates)
        {
            Step(rate);
            survivors.Add(Working());
        }

        return new CoxianForm(rates, [.. survivors]);

        Rational Working() =>
            new(mass.Where(state => chain.LabelOf(state.Key) == 0).Aggregate(BigInteger.Zero, (sum, state) => sum + state.Value), denominator);

        void Step(Rational rate)
        {
            var weights = new Dictionary<int, Rational>();
            var steps = 0;
            foreach (var state in mass.Keys)
            {
                foreach (var step in chain[state])
                {
                    weights[step.Weight] = chain.WeightOf(step).Value;
                    steps++;
                }
            }

            var unit = ExactWork.CommonDenominator(weights.Values.Append(rate));
            var total = ExactWork.Times(rate, unit);
            var whole = weights.ToDictionary(weight => weight.Key, weight => ExactWork.Times(weight.Value, unit));
            work.Spend(steps, ExactWork.Words(denominator) * (2 + ExactWork.Words(total)));
            work.Spend(1, Math.Pow(ExactWork.Words(denominator), 2));
            var next = new Dictionary<int, BigInteger>(mass.Count);
            foreach (var (state, amount) in mass)
            {
                var staying = total;
                foreach (var (target, weight) in chain[state])
                {
                    staying -= whole[weight];
                    next[target] = target == MarkovChain.Failed ? 0 : next.GetValueOrDefault(target) + (amount * whole[weight]);
                }

                next[state] = next.GetValueOrDefault(state) + (amount * staying);
            }

            denominator *= total;
            var shared = next.Count > 4 ? 1 : next.Values.Aggregate(denominator, BigInteger.GreatestCommonDivisor);
            mass = next.Where(state => !state.Value.IsZero)
                .ToDictionary(state => state.Key, state => shared.IsOne ? state.Value : state.Value / shared);
            denominator /= shared;
        }
    }
}
