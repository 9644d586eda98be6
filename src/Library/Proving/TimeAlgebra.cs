using GalileoTools.Prover;

namespace GalileoTools.Library;

/// <summary>The algebra in which every term is a time of failure.</summary>
public static class TimeAlgebra
{
    /// <summary>Decides whether the two sides of a law are equal for all times of failure. Bad text yields a diagnostic.</summary>
    /// <param name="law">Such as <c>PAND(A, B) = B * (A before-or-with B)</c>, with any definitions of its names on other lines.</param>
    /// <param name="distinct">Assumes that no two names fail at the same time.</param>
    /// <param name="budget">The limits. The steps of the search count as states.</param>
    /// <exception cref="BudgetExceededException">There is no answer within the budget.</exception>
    public static LawVerdict Prove(string law, bool distinct = false, Budget? budget = null)
    {
        var spend = Meter(budget.OrDefault());
        try
        {
            var equations = AlgebraReader.Read(law, spend);
            var claim = new AlgebraClaim(equations);
            var isDoubtful = claim.IsOnlyADefinition && (equations.Count > 1 || law.StartsWith('#'));
            ImmutableArray<Diagnostic> warnings = isDoubtful ? [OnlyDefinitions(claim.Law)] : [];
            var found = AlgebraSearch.Counterexample(claim, distinct, spend);
            var counterexample = found is null ? null : Plainest(claim, found, spend, budget.OrDefault());
            return new LawVerdict(found is null, counterexample, warnings);
        }
        catch (AlgebraTextException bad)
        {
            return new LawVerdict(null, null, [new Diagnostic(Severity.Error, bad.Code, bad.Message, bad.Span, bad.Hint)]);
        }
    }

    /// <summary>A counterexample without a tie if there is one, since basic events with continuous distributions never tie.</summary>
    private static LawCounterexample Plainest(AlgebraClaim claim, AlgebraScenario found, Action<long> spend, Budget budget)
    {
        try
        {
            var untied = found.HasTie ? AlgebraSearch.Counterexample(claim, distinct: true, spend) : found;
            return new LawCounterexample(claim, untied ?? found, needsTie: untied is null);
        }
        catch (BudgetExceededException)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            return new LawCounterexample(claim, found, needsTie: false);
        }
    }

    private static Diagnostic OnlyDefinitions(AlgebraEquation first) => new(
        Severity.Warning,
        Codes.OnlyDefinitions,
        $"every equation defines a name, so the first is taken as the law, with any time for \"{first.Defines}\"",
        first.Left.Span,
        "add a line that claims something of it");

    private static Action<long> Meter(Budget budget)
    {
        long spent = 0;
        return steps =>
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            if (Environment.TickCount64 > budget.Deadline)
            {
                throw new BudgetExceededException($"time ran out before the law was decided; {Remedies.Current.MoreTime}");
            }

            if ((spent += steps) > budget.MaxStates)
            {
                throw new BudgetExceededException($"the law takes more than {budget.MaxStates} steps to decide; {Remedies.Current.MoreStates}");
            }
        };
    }
}
