namespace GalileoTools.Prover;

/// <summary>Times for the names of a law, and its plain evaluation, which shares nothing with the search.</summary>
/// <param name="Times">The time of each name that fails.</param>
/// <param name="Dormant">The spares that are dormant when they fail.</param>
internal sealed record AlgebraScenario(ImmutableDictionary<string, double> Times, ImmutableHashSet<string> Dormant)
{
    private const double Never = double.PositiveInfinity;

    public bool HasTie => Times.Values.Distinct().Count() < Times.Count;

    public double TimeOf(string name) => Times.GetValueOrDefault(name, Never);

    /// <summary>The times of the two sides. A negation is taken after the last failure, as 0 if it holds and otherwise never.</summary>
    public (double Left, double Right) Evaluate(AlgebraClaim claim)
    {
        Dictionary<AlgebraTerm, double> values = [];
        claim.Terms.ForEach(term => values[term] = ValueOf(term, [.. claim.PartsOf(term).Select(part => values[part])]));
        return (values[claim.Law.Left], values[claim.Law.Right]);
    }

    /// <summary>Whether one side occurs and the other does not.</summary>
    public bool Refutes(AlgebraClaim claim)
    {
        var (left, right) = Evaluate(claim);
        return (left < Never) != (right < Never);
    }

    /// <summary>The same order, at the times 1, 2 and so on. What fails at 0 stays there.</summary>
    public AlgebraScenario Renumbered()
    {
        var places = Times.Values.Append(0).Distinct().Order().Index().ToDictionary(each => each.Item, each => (double)each.Index);
        return this with { Times = Times.ToImmutableDictionary(each => each.Key, each => places[each.Value]) };
    }

    private static double When(bool condition, double time) => condition ? time : Never;

    private double ValueOf(AlgebraTerm term, double[] x) => term.Kind switch
    {
        AlgebraOperator.Name => x is [var defined] ? defined : TimeOf(term.Name!),
        AlgebraOperator.Dormant => When(Dormant.Contains(term.Name!), TimeOf(term.Name!)),
        AlgebraOperator.Active => When(!Dormant.Contains(term.Name!), TimeOf(term.Name!)),
        AlgebraOperator.Or => x.Append(Never).Min(),
        AlgebraOperator.And => x.Append(0).Max(),
        AlgebraOperator.AtLeast => term.Threshold > x.Length ? Never : x.Append(0).Order().ElementAt(term.Threshold),
        AlgebraOperator.Not => When(x[0] == Never, 0),
        AlgebraOperator.Xor => When(x.Count(time => time < Never) % 2 == 1, 0),
        AlgebraOperator.Before => When(x.Skip(1).All(other => x[0] < other), x[0]),
        AlgebraOperator.BeforeOrWith => When(x.All(other => x[0] <= other), x[0]),
        AlgebraOperator.Simult => When(x.All(other => x[0] == other), x[0]),
        AlgebraOperator.Pand => When(x.SequenceEqual(x.Order()), x[^1]),
        AlgebraOperator.ColdSpare => When(x[0] < x[1], x[1]),
        AlgebraOperator.WarmSpare => x[2] <= x[0] ? x[0] : When(x[0] <= x[1], x[1]),
        _ => x[3] < x[0] || x[1] < x[0] ? x[0] : When(x[0] < x[2], x[2]),
    };
}
