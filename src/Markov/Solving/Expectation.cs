namespace GalileoTools.Markov;

/// <summary>The measures that follow from one pass over the states, successors first.</summary>
internal static class Expectation
{
    /// <summary>The least or greatest mean time to failure, which is infinite if the top event may never fail, and its relative error.</summary>
    public static (double Mean, double RelativeError) TimeToFailure(MarkovChain chain, bool greatest)
    {
        var rates = new ExitRates(chain);
        var mean = Fold(chain, greatest, (state, flow) => state == MarkovChain.Failed ? 0 : (1 + flow) / rates[state])[chain.Start];
        return (mean, Accuracy.Rounding * rates.Depth * (rates.Width + 4.0));
    }

    /// <summary>The least or greatest probability of having a label at time 0.</summary>
    public static double AtStart(MarkovChain chain, ulong label, bool greatest) =>
        Fold(chain, greatest, (state, _) => chain.LabelOf(state) == label ? 1 : 0)[chain.Start];

    /// <summary>From each state, the least or greatest mean of exp(-discount · time to failure). For 0, that is the chance of ever failing.</summary>
    public static double[] Discounted(MarkovChain chain, double discount, bool greatest)
    {
        var rates = new ExitRates(chain);
        return Fold(chain, greatest, (state, flow) => state == MarkovChain.Failed ? 1 : Share(flow, rates[state] + discount));

        static double Share(double flow, double rate) => flow == 0 ? 0 : flow / rate;
    }

    private static double[] Fold(MarkovChain chain, bool greatest, Func<int, double, double> timed)
    {
        var results = new double[chain.Count];
        var values = chain.Values;
        for (var state = 0; state < chain.Count; state++)
        {
            var flow = 0.0;
            var best = greatest ? 0 : double.PositiveInfinity;
            foreach (var (target, weight) in chain[state])
            {
                // A weight may have underflowed to zero, and must not hide an infinite mean.
                flow += double.IsInfinity(results[target]) ? results[target] : values[weight] * results[target];
                best = greatest ? Math.Max(best, results[target]) : Math.Min(best, results[target]);
            }

            results[state] = chain.KindOf(state) switch { StateKind.Timed => timed(state, flow), StateKind.Chance => flow, _ => best };
        }

        return results;
    }
}
