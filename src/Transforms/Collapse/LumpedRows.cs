using GalileoTools.Markov;

namespace GalileoTools.Transforms;

/// <summary>Modules whose lumped chain is their row of stages. Their gadget is bisimilar, so hides nothing that could decide a race.</summary>
internal static class LumpedRows
{
    private const int MaxElements = 60;
    private const int MaxStates = 300;

    /// <summary>The module's stages, if each lumped state leads only to failure and to one other.</summary>
    public static List<Coxian.Stage>? Of(FaultTree module, Budget budget) =>
        module.Count <= MaxElements && BoundedChain.Of(module, MaxStates, budget) is { } chain ? Stages(chain) : null;

    private static List<Coxian.Stage>? Stages(MarkovChain chain)
    {
        List<Coxian.Stage> stages = [];
        for (var state = chain.Start; state != MarkovChain.Failed;)
        {
            var moves = chain[state].ToArray();
            var onward = Array.FindAll(moves, move => move.Target != MarkovChain.Failed);
            if (chain.KindOf(state) is not StateKind.Timed || onward.Length > 1 || !moves.All(move => chain.WeightOf(move).IsConstant))
            {
                return null;
            }

            stages.Add(new Coxian.Stage(chain.Total(moves), chain.Total(onward)));
            state = onward is [var next] ? next.Target : MarkovChain.Failed;
        }

        return stages;
    }
}
