namespace GalileoTools.Markov;

/// <summary>Kolmogorov's forward equations: the probability of each state, summed by outcome.</summary>
internal sealed class ForwardCollocation(MarkovChain chain, ExitRates rates, Outcomes outcomes, Action poll)
    : Collocation(rates, outcomes.InitialDistribution(), 1e-3 / rates.Fastest, tolerance: 1e-11, poll)
{
    protected override double Sweep(double length, double[] results)
    {
        var values = chain.Values;
        for (var state = chain.Count - 1; state >= 0; state--)
        {
            var polynomial = Solve(state, length);
            if (polynomial[0] == 0)
            {
                continue;
            }

            Legendre.AddMultiple(Legendre.In(results, outcomes[state]), 1, polynomial);
            foreach (var (target, weight) in chain[state])
            {
                Legendre.AddMultiple(Legendre.In(Polynomials, target), values[weight] * length / 2, polynomial);
            }
        }

        return 1;
    }
}
