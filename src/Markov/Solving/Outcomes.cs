namespace GalileoTools.Markov;

/// <summary>The labels that a chain without races can show, and how it starts.</summary>
internal sealed class Outcomes
{
    private readonly MarkovChain _chain;
    private readonly int[] _outcomeOf;

    public Outcomes(MarkovChain chain)
    {
        _chain = chain;
        var inflows = new int[chain.Count];
        inflows[chain.Start] = 1;
        for (var state = 0; state < chain.Count; state++)
        {
            foreach (var transition in chain[state])
            {
                inflows[transition.Target]++;
            }
        }

        var shown = Enumerable.Range(0, chain.Count).Where(state => inflows[state] > 0 && chain.KindOf(state) is StateKind.Timed).ToList();
        Labels = [.. shown.Select(chain.LabelOf).Distinct().Order()];
        FinalLabels = [.. shown.Where(state => chain[state].IsEmpty).Select(chain.LabelOf)];
        MostInflows = inflows.Max();
        _outcomeOf = new int[chain.Count];
        shown.ForEach(state => _outcomeOf[state] = Labels.BinarySearch(chain.LabelOf(state)));
    }

    /// <summary>The labels that have a positive probability at every positive time, ascending.</summary>
    public ImmutableArray<ulong> Labels { get; }

    /// <summary>The labels in which the chain may stay for ever.</summary>
    public ImmutableArray<ulong> FinalLabels { get; }

    /// <summary>The most transitions into one state.</summary>
    public int MostInflows { get; }

    /// <summary>The place of a state's label in <see cref="Labels"/>.</summary>
    public int this[int state] => _outcomeOf[state];

    /// <summary>The probability of each state at time 0, after the coins have been tossed.</summary>
    public double[] InitialDistribution()
    {
        var distribution = new double[_chain.Count];
        if (_chain.KindOf(_chain.Start) is StateKind.Timed)
        {
            distribution[_chain.Start] = 1;
            return distribution;
        }

        foreach (var (target, weight) in _chain[_chain.Start])
        {
            distribution[target] = _chain.Values[weight];
        }

        return distribution;
    }
}
