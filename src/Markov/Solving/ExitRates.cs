namespace GalileoTools.Markov;

/// <summary>The total rate out of each state of a chain, in floating point; zero for states in which no time passes.</summary>
internal sealed class ExitRates
{
    /// <summary>The quotient of any two rates, and its product with a time, must fit a double.</summary>
    private const double Limit = 1e140;

    private readonly double[] _rates;

    public ExitRates(MarkovChain chain)
    {
        _rates = new double[chain.Count];
        var depths = new int[chain.Count];
        var values = chain.Values;
        var slowest = double.PositiveInfinity;
        for (var state = 0; state < chain.Count; state++)
        {
            foreach (var (target, weight) in chain[state])
            {
                _rates[state] += chain.KindOf(state) is StateKind.Timed ? values[weight] : 0;
                depths[state] = Math.Max(depths[state], depths[target] + 1);
            }

            if (chain.KindOf(state) is StateKind.Timed && depths[state] > 0)
            {
                (slowest, Fastest) = (Math.Min(slowest, _rates[state]), Math.Max(Fastest, _rates[state]));
            }

            Width = Math.Max(Width, chain[state].Length);
        }

        if (slowest < 1 / Limit || Fastest > Limit)
        {
            throw new RefusalException("a rate in a dynamic part lies outside the limits of 1e-140 to 1e140; choose another unit of time");
        }

        Depth = depths[chain.Start];
        Horizon = ((2.0 * Depth) + 500) / slowest;
    }

    public double Fastest { get; }

    /// <summary>The number of transitions on the longest path.</summary>
    public int Depth { get; }

    /// <summary>The most transitions out of one state.</summary>
    public int Width { get; }

    /// <summary>A time after which the chain is still moving with a probability below 1e-100.</summary>
    public double Horizon { get; }

    public double this[int state] => _rates[state];
}
