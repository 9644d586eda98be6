using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>The probability that a chain is failed at a random time, which is exponential with rate s.</summary>
/// <remarks>Over all s it determines the distribution. In a timed state it is (s * failed + sum of rate * next) / (s + sum of rates).</remarks>
internal sealed class ChainTransform
{
    private readonly MarkovChain _chain;
    private readonly List<(double Value, ulong Residue)?> _weights = [];
    private readonly Residues _residues = new();

    /// <param name="chain">The chain.</param>
    /// <param name="parameters">A value for each of its parameters.</param>
    public ChainTransform(MarkovChain chain, IReadOnlyDictionary<string, Rational> parameters)
    {
        _chain = chain;
        for (var state = 0; state < chain.Count; state++)
        {
            foreach (var step in chain.KindOf(state) is StateKind.Choice ? [] : chain[state])
            {
                _weights.AddRange(Enumerable.Repeat<(double, ulong)?>(null, Math.Max(0, step.Weight + 1 - _weights.Count)));
                _weights[step.Weight] ??= Numbers(chain.WeightOf(step).Substitute(parameters).Value);
            }
        }
    }

    /// <summary>The rates and probabilities that occur.</summary>
    public IEnumerable<double> Weights => _weights.Where(weight => weight is not null).Select(weight => weight!.Value.Value);

    /// <summary>The least or the greatest probability of being failed, or of working, over all ways to decide the races.</summary>
    public double Extreme(double s, bool ofFailure, bool isGreatest)
    {
        var values = new double[_chain.Count];
        for (var state = 0; state < _chain.Count; state++)
        {
            var kind = _chain.KindOf(state);
            if (kind is StateKind.Choice)
            {
                values[state] = values[_chain[state][0].Target];
                foreach (var (target, _) in _chain[state])
                {
                    values[state] = isGreatest ? Math.Max(values[state], values[target]) : Math.Min(values[state], values[target]);
                }

                continue;
            }

            var total = kind is StateKind.Timed ? s : 0;
            var flow = _chain.LabelOf(state) != 0 == ofFailure ? total : 0;
            foreach (var (target, weight) in _chain[state])
            {
                total += _weights[weight]!.Value.Value;
                flow += _weights[weight]!.Value.Value * values[target];
            }

            values[state] = flow / total;
        }

        return values[_chain.Start];
    }

    /// <summary>The value at one fixed s modulo a prime, with the first option of each choice.</summary>
    public ulong Residue()
    {
        var values = new ulong[_chain.Count];
        for (var state = 0; state < _chain.Count; state++)
        {
            var kind = _chain.KindOf(state);
            if (kind is StateKind.Choice)
            {
                values[state] = values[_chain[state][0].Target];
                continue;
            }

            var total = kind is StateKind.Timed ? Residues.Point : 0;
            var flow = _chain.LabelOf(state) != 0 ? total : 0;
            foreach (var (target, weight) in _chain[state])
            {
                total = Residues.Plus(total, _weights[weight]!.Value.Residue);
                flow = Residues.Plus(flow, Residues.Times(_weights[weight]!.Value.Residue, values[target]));
            }

            values[state] = _residues.Over(flow, total);
        }

        return values[_chain.Start];
    }

    private (double, ulong) Numbers(Rational weight) => (weight.ToDouble(), _residues.Of(weight));
}
