using GalileoTools.Model;

namespace GalileoTools.Markov;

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
        var mechanism = StormPhases.Expand(tree);
        var step = new StormStep(mechanism);
        var symmetry = StormSymmetry.Of(mechanism);
        var table = new StateTable(mechanism.Parts);
        var (state, next) = (step.Initial(), new int[mechanism.Parts.Length]);
        var (passing, hasChoices) = (0, false);
        for (var number = table.Intern(state); number < table.Count; number++)
        {
            if (IsOver())
            {
                return null;
            }

            table.Unpack(number, state);
            var fired = Cell.IsWorking(state[mechanism.Top]) ? Expand() : 0;
            (passing, hasChoices) = (passing + Math.Min(fired, 1), hasChoices || fired > 1);
        }

        return IsOver() ? null : new StormStates(Kept(), hasChoices);

        bool IsOver() => Kept() > limit || table.Count / PassingFactor > limit;

        // In a CTMC Storm eliminates the states in which no time passes.
        int Kept() => 1 + table.Count - (hasChoices ? 0 : passing);

        int Expand()
        {
            var fired = 0;
            foreach (var dependency in step.Dependencies)
            {
                if (!step.IsPending(state, dependency) || !Reach(mechanism.Parts[dependency].Inputs[0]))
                {
                    continue;
                }

                fired++;
                if (mechanism.Parts[dependency].Weight is { IsOne: false })
                {
                    state.CopyTo(next, 0);
                    next[dependency] = (int)Status.Failsafe;
                    Add();
                }

                if (!step.IsConflicting(dependency))
                {
                    break;
                }
            }

            foreach (var basicEvent in fired == 0 ? mechanism.Events : [])
            {
                _ = step.CanFailByItself(state, basicEvent) && !IsOver() && Reach(basicEvent);
            }

            return fired;
        }

        bool Reach(int basicEvent)
        {
            var isAllowed = step.TryFail(state, basicEvent, next);
            if (isAllowed && !Cell.IsFailed(next[mechanism.Top]))
            {
                Add();
            }

            return isAllowed;
        }

        void Add()
        {
            budget.Check(tree.TopEvent);
            if (table.Bytes > MaxBytes)
            {
                throw new BudgetExceededException($"counting Storm's states for \"{tree.TopEvent}\" needs more than {MaxBytes >> 20} MB");
            }

            symmetry.Sort(next);
            table.Intern(next);
        }
    }
}
