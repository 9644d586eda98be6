using GalileoTools.Prover;

namespace GalileoTools.Library;

/// <summary>Times of failure for which the two sides of a law differ. They are 0, 1, 2 and so on, and infinity for never.</summary>
public sealed class LawCounterexample
{
    internal LawCounterexample(AlgebraClaim claim, AlgebraScenario scenario, bool needsTie)
    {
        var spares = claim.Terms.Where(term => term.Kind is AlgebraOperator.Dormant or AlgebraOperator.Active).Select(term => term.Name).ToHashSet();
        Times = [.. claim.Names.OrderBy(scenario.TimeOf).Select(name => (name, scenario.TimeOf(name), IsDormant(name)))];
        Moment = claim.HasNegation ? scenario.Times.Values.Append(0).Max() : null;
        var (left, right) = scenario.Evaluate(claim);
        Left = double.IsFinite(left) ? Moment ?? left : left;
        Right = double.IsFinite(right) ? Moment ?? right : right;
        NeedsTie = needsTie;

        bool? IsDormant(string name) => spares.Contains(name) && scenario.Times.ContainsKey(name) ? scenario.Dormant.Contains(name) : null;
    }

    /// <summary>Every name, the earliest first. For a spare that fails, also whether it is dormant then.</summary>
    public ImmutableArray<(string Name, double Time, bool? IsDormant)> Times { get; }

    /// <summary>The time of the left side.</summary>
    public double Left { get; }

    /// <summary>The time of the right side.</summary>
    public double Right { get; }

    /// <summary>Set for a law with a negation, whose sides have no times. The side that holds at this moment is given it as its time.</summary>
    public double? Moment { get; }

    /// <summary>Whether the law was proved to hold as long as no two names fail at the same time.</summary>
    public bool NeedsTie { get; }
}
