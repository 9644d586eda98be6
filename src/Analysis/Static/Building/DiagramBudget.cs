using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

/// <summary>A <see cref="Budget"/> as it applies to the decision diagrams of one module.</summary>
internal sealed class DiagramBudget(Budget budget, string module)
{
    /// <summary>A node takes about an eighth of the memory of a Markov state.</summary>
    private const long NodesPerState = 8;

    private const int TicksPerCheck = 1 << 10;

    private int _ticks;

    public int NodeLimit { get; } = (int)Math.Clamp(NodesPerState * budget.MaxStates, 1 << 16, 1 << 28);

    public void Check() => budget.Check(module);

    /// <summary>Checks the budget now and then, for loops whose steps are short.</summary>
    public void Tick()
    {
        if (++_ticks % TicksPerCheck == 0)
        {
            Check();
        }
    }

    public void Report(string work) => budget.Progress?.Report($"{module}: {work}");

    public Bdd NewBdd() => new(NodeLimit, Check);

    public Zdd NewZdd() => new(NodeLimit, Check);

    public BudgetExceededException Exceeded() => new($"the decision diagram of the module \"{module}\" needs more than {NodeLimit} nodes; "
        + $"raise --max-states, which allows {NodesPerState} nodes for each state");

    /// <summary>Runs work on diagrams, and names the module if they grow too large.</summary>
    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (NodeLimitException)
        {
            throw Exceeded();
        }
    }
}
