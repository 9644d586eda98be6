using GalileoTools.Markov;

namespace GalileoTools.Transforms;

internal static class BoundedChain
{
    /// <summary>The module's lumped chain, or null if it has none within so many states. Time running out still throws.</summary>
    /// <remarks>A caller that gives the lumping can look at the states of an unfinished chain.</remarks>
    public static MarkovChain? Of(FaultTree module, int maxStates, Budget budget, Lumping? lumping = null)
    {
        try
        {
            var builder = new ChainBuilder(module, Races.Open, lumping);
            return builder.Lumping.Extract(builder.Start(module.Top, budget with { MaxStates = maxStates }));
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException)
        {
            budget.Check(module.TopEvent);
            return null;
        }
    }
}
