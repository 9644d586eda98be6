namespace GalileoTools.Storm;

/// <summary>The size of the state space that Storm 1.14 builds with its default options.</summary>
/// <param name="Count">The number of states, the failed one included.</param>
/// <param name="HasChoices">Whether Storm tries dependencies in several orders, and so solves a Markov automaton and not a CTMC.</param>
internal readonly record struct StormStates(int Count, bool HasChoices)
{
    /// <summary>States in which dependencies fire may outnumber those that Storm keeps by this factor before counting stops.</summary>
    private const int PassingFactor = 10;

    private const long MaxBytes = 1L << 30;

    /// <summary>Counts the states of a tree as it is written. Null if there are more than <paramref name="limit"/>.</summary>
    public static StormStates? Of(FaultTree tree, int limit, Budget budget)
    {
        if (Loader.Size(tree) > Loader.MostElements)
        {
            throw new BudgetExceededException($"Storm makes more than {Loader.MostElements} elements of \"{tree.TopEvent}\"");
        }

        var loaded = new LoadedTree(tree);
        var effort = new Effort(long.MaxValue, budget, tree.TopEvent);
        var space = new StateSpace(loaded, new Folding(loaded, effort).Layout, StormSwitches.Default, effort);
        var passing = 0;
        var hasChoices = false;
        while (!IsOver() && space.MoveNext())
        {
            passing += space.IsInstant && space.Explored > 1 ? 1 : 0;
            hasChoices |= space.IsInstant && space.Moves.Count > 1;
            if (space.Bytes > MaxBytes)
            {
                throw new BudgetExceededException($"counting Storm's states for \"{tree.TopEvent}\" needs more than {MaxBytes >> 20} MB");
            }
        }

        return IsOver() ? null : new StormStates(Kept(), hasChoices);

        bool IsOver() => Kept() > limit || space.Count / PassingFactor > limit;

        // In a CTMC Storm eliminates the states in which no time passes, but for the first.
        int Kept() => 1 + space.Explored - (hasChoices ? 0 : passing);
    }
}
