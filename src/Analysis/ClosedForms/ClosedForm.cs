namespace GalileoTools.Analysis.ClosedForms;

/// <summary>How much a formula may assume of the events' distributions.</summary>
internal enum Generality
{
    /// <summary>Nothing: it speaks of each event's F, R and f.</summary>
    AnyDistribution,

    /// <summary>Nothing either. It has the fewest integrals, but can only be printed: R is 1 - F, and no density is derived.</summary>
    ForReading,

    /// <summary>That an exponential spare has no memory, which saves a dimension of integration.</summary>
    GivenDistributions,

    /// <summary>Everything: all events are exponential, Erlang or <c>prob=</c>, and no integral is left.</summary>
    Explicit,
}

/// <summary>The top event's failure probability as a formula.</summary>
/// <param name="Top">The name of the top event.</param>
/// <param name="Life">Its failure and survival probability.</param>
/// <param name="Events">The basic events that matter.</param>
/// <param name="Assumed">Those of them for which even the most general formula takes the distribution from the tree.</param>
/// <param name="MayNeverFail">Whether the mean time to failure is infinite, for parameters inside their ranges.</param>
/// <param name="CanRecover">Whether a negation lies below the top event, which then has no time to failure.</param>
internal sealed record ClosedForm(
    string Top, LifeFormulas Life, ImmutableArray<Element> Events, ImmutableArray<Element> Assumed, bool MayNeverFail, bool CanRecover)
{
    /// <summary>For inclusion-exclusion, the terms whose union is the top event.</summary>
    public ImmutableArray<ImmutableArray<TermMember>>? Terms { get; init; }

    /// <summary>Null unless it was asked for.</summary>
    public ImportanceFormulas? Importance { get; init; }

    /// <summary>Whether each event that may matter has an explicit formula.</summary>
    public bool IsExponential =>
        Events.All(element => element.Distribution is Distribution.Exponential or Distribution.Erlang or Distribution.Probability);

    /// <summary>The mean time to failure of an explicit formula.</summary>
    public MeanTimeFormula MeanTime(Budget budget)
    {
        var effort = new FormulaEffort(budget, Top);
        return MeanTimeFormula.Of(new Expansion(effort).Of(Life.Survival), effort);
    }
}
