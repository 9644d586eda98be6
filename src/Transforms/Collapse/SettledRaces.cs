using GalileoTools.Markov;

namespace GalileoTools.Transforms;

/// <summary>Races in which, from every state, one option fails stochastically earliest and one latest.</summary>
/// <remarks>
/// Take a row of stages with all exit rates of the automaton, each as often as it occurs on one path. The survival function from any state is
/// the sum over k of s(k) times the chance that the row is in stage k, where s(k + 1) = (1 + Q/μk) s(k). Those chances are never negative.
/// So an option with the smaller s(k) for every k is the likelier to have failed at every time.
/// </remarks>
internal static class SettledRaces
{
    private const int MaxStates = 3_000;
    private const long MaxWork = 200_000;

    /// <summary>Says no where it cannot tell.</summary>
    public static bool AreAllIn(MarkovChain chain)
    {
        var states = Enumerable.Range(MarkovChain.Safe + 1, chain.Count - MarkovChain.Safe - 1);
        var moves = states.Where(state => chain.KindOf(state) is not StateKind.Choice).SelectMany(state => chain[state].ToArray());
        var weights = moves.Select(chain.WeightOf).ToList();
        if (chain.Count > MaxStates || !weights.TrueForAll(weight => weight.IsConstant) || states.Any(state => chain.LabelOf(state) != 0))
        {
            return false;
        }

        Rational unit = Whole.Denominator(weights.Select(weight => weight.Value));
        var exits = StageExits.Of(chain, state => chain.Total(chain[state].ToArray()), rate => rate, MaxWork / (chain.TransitionCount + 1));
        return exits?.Descending.ToArray() is { } stages && HasExtreme(chain, stages, unit, sign: 1) && HasExtreme(chain, stages, unit, sign: -1);
    }

    /// <summary>Whether each choice has a latest option, or for the sign -1 an earliest.</summary>
    /// <remarks>Each s(k) is scaled by the rates before it, which saves fractions.</remarks>
    private static bool HasExtreme(MarkovChain chain, Rational[] stages, Rational unit, int sign)
    {
        var survival = new Rational[chain.Count][];
        for (var state = 0; state < chain.Count; state++)
        {
            var moves = chain[state].ToArray();
            if (chain.KindOf(state) is StateKind.Choice)
            {
                var options = Array.ConvertAll(moves, move => survival[move.Target]);
                if (Array.Find(options, option => options.All(other => IsBeyond(option, other))) is not { } extreme)
                {
                    return false;
                }

                survival[state] = extreme;
                continue;
            }

            var own = survival[state] = new Rational[stages.Length + 1];
            var isTimed = chain.KindOf(state) is StateKind.Timed;
            var weights = Array.ConvertAll(moves, move => chain.WeightOf(move).Value * (isTimed ? unit : 1));
            var exit = chain.Total(moves);
            for (var stage = 0; stage <= stages.Length && state != MarkovChain.Failed; stage++)
            {
                own[stage] = stage switch
                {
                    _ when !isTimed => Inflow(stage),
                    0 => 1,
                    _ => ((stages[stage - 1] - exit) * unit * own[stage - 1]) + Inflow(stage - 1),
                };
            }

            Rational Inflow(int stage) =>
                moves.Zip(weights).Aggregate(Rational.Zero, (sum, move) => sum + (move.Second * survival[move.First.Target][stage]));
        }

        return true;

        bool IsBeyond(Rational[] option, Rational[] other) => option.Zip(other).All(pair => sign * pair.First.CompareTo(pair.Second) >= 0);
    }
}
