using GalileoTools.Markov;

namespace GalileoTools.Transforms;

/// <summary>Turns an acyclic Markov chain without races or coins at the start into its Coxian form, exactly.</summary>
internal sealed class ChainReduction
{
    private readonly MarkovChain _chain;
    private readonly BigInteger _unit;
    private readonly (int Target, BigInteger Rate)[][] _moves;
    private readonly BigInteger[] _totals;

    public ChainReduction(MarkovChain chain)
    {
        _chain = chain;
        var transitions = Enumerable.Range(0, chain.Count).Select(state => chain[state].ToArray()).ToList();
        var rates = transitions.SelectMany(moves => moves).DistinctBy(move => move.Weight)
            .ToDictionary(move => move.Weight, move => chain.WeightOf(move).Value);
        _unit = Whole.Denominator(rates.Values);
        var scaled = rates.ToDictionary(rate => rate.Key, rate => Whole.Scaled(rate.Value, _unit));
        _moves = [.. transitions.Select(moves => Array.ConvertAll(moves, move => (move.Target, scaled[move.Weight])))];
        _totals = Array.ConvertAll(_moves, moves => moves.Aggregate(BigInteger.Zero, (sum, move) => sum + move.Rate));
    }

    /// <summary>Null if there are too many stages. Each costs one pass over the transitions.</summary>
    public Coxian? Reduce(long maxStages)
    {
        if (StageExits.Of(_chain, state => _totals[state], total => new Rational(total, _unit), maxStages) is not { } rates)
        {
            return null;
        }

        var mass = new BigInteger[_chain.Count];
        mass[_chain.Start] = 1;
        return Coxian.From(rates, _unit, 1, total => Pass(mass, total));
    }

    /// <summary>Multiplies by total·I + Q. Targets precede their sources, so it can be done in place.</summary>
    private BigInteger Pass(BigInteger[] mass, BigInteger total)
    {
        for (var state = MarkovChain.Safe; state < mass.Length; state++)
        {
            if (mass[state].IsZero)
            {
                continue;
            }

            foreach (var (target, rate) in _moves[state])
            {
                mass[target] += target == MarkovChain.Failed ? 0 : mass[state] * rate;
            }

            mass[state] *= total - _totals[state];
        }

        return mass.Aggregate(BigInteger.Add);
    }
}
