using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Counts the steps spent on a formula, each about as costly as a state of a Markov chain, against the budget's limit on states.</summary>
internal sealed class FormulaEffort(Budget budget, string module)
{
    public Budget Budget => budget;

    public long Spent { get; private set; }

    /// <summary>The module under way, to be named if it proves too large.</summary>
    public string Module { get; set; } = module;

    public void Spend(long steps = 1)
    {
        budget.Check(Module);
        if ((Spent += steps) > budget.MaxStates)
        {
            throw new BudgetExceededException($"the module \"{Module}\" takes more than {budget.MaxStates} states and terms; raise --max-states");
        }
    }

    public Bdd NewDiagram() => new(Math.Min(budget.MaxStates, Bdd.DefaultNodeLimit), () => budget.Check(Module));

    public T WithinNodeLimit<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NodeLimitException limit)
        {
            throw new BudgetExceededException($"in the module \"{Module}\", {limit.Message}; raise --max-states");
        }
    }
}
