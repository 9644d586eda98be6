namespace GalileoTools.Markov;

/// <summary>Transient probabilities as a Poisson mixture of the steps of a discrete chain. The steps are kept for further times.</summary>
/// <remarks>Nothing is subtracted, and the sum ends only when its rest is negligible beside the least result, so the error is relative.</remarks>
internal sealed class Uniformization(MarkovChain chain, ExitRates rates, Outcomes outcomes, Action poll)
{
    /// <summary>The greatest expected number of steps. Its Poisson weights do not underflow.</summary>
    private const double MaxMean = 500;
    private const double Negligible = 1e-290;

    // Above the fastest rate, so that the probability of staying is no difference of nearly equal numbers.
    private readonly double _rate = 1.125 * rates.Fastest;
    private readonly double[] _distribution = outcomes.InitialDistribution();
    private readonly List<double[]> _steps = [];

    public bool Reaches(double time) => _rate * time <= MaxMean;

    /// <summary>Writes the probability of each outcome.</summary>
    public Accuracy At(double time, Span<double> masses)
    {
        masses.Clear();
        var mean = _rate * time;
        var weight = Math.Exp(-mean);
        for (var count = 1; ; count++)
        {
            var step = Step(count - 1);
            var least = 1.0;
            for (var outcome = 0; outcome < masses.Length; outcome++)
            {
                least = Math.Min(least, masses[outcome] += weight * step[outcome]);
            }

            weight *= mean / count;
            var rest = weight / (1 - (mean / (count + 1)));
            if (count > mean && rest <= (Accuracy.Rounding * least) + Negligible)
            {
                var operations = (count * (outcomes.MostInflows + (9.0 * rates.Width) + 24)) + chain.Count;
                return new Accuracy(operations * Accuracy.Rounding, mean == 0 ? 0 : Negligible * count * (chain.Count + 1));
            }
        }
    }

    private double[] Step(int number)
    {
        if (number == _steps.Count)
        {
            poll();
            _steps.Add(Advance());
        }

        return _steps[number];
    }

    /// <summary>Returns the present mass of each outcome, and takes one step. Targets come first, so that works in place.</summary>
    private double[] Advance()
    {
        var masses = new double[outcomes.Labels.Length];
        var values = chain.Values;
        var distribution = _distribution;
        for (var state = 0; state < distribution.Length; state++)
        {
            var mass = distribution[state];
            masses[outcomes[state]] += mass;
            if (mass < Negligible || rates[state] == 0)
            {
                distribution[state] = mass < Negligible ? 0 : mass;
                continue;
            }

            distribution[state] = mass * (1 - (rates[state] / _rate));
            foreach (var (target, weight) in chain[state])
            {
                distribution[target] += mass * (values[weight] / _rate);
            }
        }

        return masses;
    }
}
