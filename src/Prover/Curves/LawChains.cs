using GalileoTools.Diagrams;
using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>The automata of laws, all in one lumping, so that bisimilar laws start in the same state.</summary>
internal sealed class LawChains(SharedMethods shared, Budget budget)
{
    private readonly Lumping _lumping = new();
    private readonly Dictionary<Law, int?> _starts = [];
    private readonly Dictionary<Law, ChainCheck?> _checks = [];
    private readonly Dictionary<Law, bool> _isDeterminate = [];
    private readonly Dictionary<Law, (SurvivalCurve Best, SurvivalCurve Worst)?> _curves = [];

    /// <summary>The first limit or feature that stood in the way of a calculation.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>The laws on which the word of an optimised chain or a decision diagram stands, since their plain chains are too large.</summary>
    public int UncheckedModules => _checks.Values.Count(check => check is null);

    /// <summary>The result of a calculation, or the default if it is too large or has no exact method.</summary>
    public T? Attempt<T>(Law law, Func<ExactWork, T?> calculate)
    {
        budget.Check(law.Name);
        try
        {
            budget.Progress?.Report($"verifying {law.Name}");
            return calculate(new ExactWork(budget, law.Name));
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException or OverflowException or NodeLimitException)
        {
            Obstacle ??= failure.Message;
            return default;
        }
    }

    /// <summary>The law's plain chain, or null if that is too large.</summary>
    public ChainCheck? CheckOf(Law law) =>
        _checks.TryGetValue(law, out var known) ? known : _checks[law] = ChainCheck.For(law.ToTree(), ChainCheck.ModuleWork, budget);

    public bool AreBisimilar(Law first, Law second) => Start(first) is { } start && start == Start(second);

    /// <summary>Whether the best and the worst case of two laws are equal as expressions, open choices and all.</summary>
    public bool HaveSameExtremes(Law first, Law second) => Start(first) is { } one && Start(second) is { } other && Attempt(first, work =>
    {
        var (left, right) = (_lumping.Extract(one), _lumping.Extract(other));
        var rates = CoxianForm.Union(ChainStages.RatesOf(left, work), ChainStages.RatesOf(right, work));
        return Array.TrueForAll([true, false], isWorst => new RaceValues(rates, isWorst, work) is var values && values.Of(left) == values.Of(right));
    });

    /// <summary>Whether the law is known to have no race.</summary>
    public bool IsDeterminate(Law law) => _isDeterminate.TryGetValue(law, out var known)
        ? known
        : _isDeterminate[law] = Attempt(law, _ => HasNoConflicts(law)) || (Start(law) is { } start && !_lumping.HasRace(start));

    /// <summary>The best and the worst case, if each is reached by one way of deciding the races; one curve twice if they do not matter.</summary>
    public (SurvivalCurve Best, SurvivalCurve Worst)? Curves(Law law)
    {
        if (!_curves.TryGetValue(law, out var curves))
        {
            _curves[law] = curves = Start(law) is { } start ? Attempt(law, work => Curves(_lumping.Extract(start), work)) : null;
        }

        return curves;
    }

    private static (SurvivalCurve Best, SurvivalCurve Worst)? Curves(MarkovChain chain, ExactWork work)
    {
        if (!chain.HasRace)
        {
            var curve = new SurvivalCurve(ChainStages.Of(chain, work));
            return (curve, curve);
        }

        var rates = ChainStages.RatesOf(chain, work);
        if (Extreme(isWorst: false) is not { } best || Extreme(isWorst: true) is not { } worst)
        {
            return null;
        }

        var upper = new SurvivalCurve(best);
        return (upper, best.Compare(worst) is Agreement.Exact ? upper : new SurvivalCurve(worst));

        CoxianForm? Extreme(bool isWorst)
        {
            var values = new RaceValues(rates, isWorst, work);
            return values.Settled(values.Of(chain));
        }
    }

    private int? Start(Law law) => _starts.TryGetValue(law, out var known) ? known : _starts[law] = Attempt<int?>(law, _ =>
    {
        var start = shared.Chain(law.ToTree(), _lumping, budget);
        CheckOf(law)?.RequireSame(_lumping.Extract(start));
        return start;
    });

    private bool HasNoConflicts(Law law)
    {
        if (shared.MayRace(law.ToTree()))
        {
            return false;
        }

        CheckOf(law)?.RequireNoRace();
        return true;
    }
}
