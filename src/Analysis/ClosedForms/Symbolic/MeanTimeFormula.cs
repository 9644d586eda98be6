namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The mean time to failure of an exponential tree: the integral of its survival probability, term by term.</summary>
/// <param name="Terms">Their sum is the mean time, provided that <paramref name="NeverFails"/> is zero.</param>
/// <param name="NeverFails">The probability that the top event never occurs. Unless it is zero, the mean time is infinite.</param>
internal sealed record MeanTimeFormula(ImmutableArray<Coefficient> Terms, Coefficient NeverFails)
{
    /// <summary>A common denominator is given up once the sum weighs this much.</summary>
    private const int HeaviestFraction = 4000;

    /// <summary>Whether it is infinite for all values of the parameters but those on a boundary, such as a probability of 1.</summary>
    public bool IsInfinite => !NeverFails.IsZero;

    /// <summary>How many symbols it takes to write.</summary>
    public int Size => Terms.Sum(Length);

    public static MeanTimeFormula Of(ExponentialSum survival, FormulaEffort effort)
    {
        var terms = new List<Coefficient>();
        var never = Coefficient.Zero;
        foreach (var (coefficient, power, rate) in survival.Terms)
        {
            if (rate.IsZero)
            {
                never = coefficient;
            }
            else
            {
                terms.Add(Enumerable.Range(1, power).Aggregate(coefficient / rate, (term, factor) => term * (Rational)factor / rate));
            }
        }

        return new MeanTimeFormula(never.Constant is { IsZero: false } ? [] : Shortest(terms, effort), never);
    }

    /// <summary>The terms as one fraction, if that is a number or is no longer than they are.</summary>
    private static ImmutableArray<Coefficient> Shortest(List<Coefficient> terms, FormulaEffort effort)
    {
        var total = Coefficient.Zero;
        foreach (var term in terms)
        {
            effort.Spend(1 + (total.Weight / 4));
            if ((total += term) is { Constant: null, Weight: > HeaviestFraction })
            {
                return [.. terms];
            }
        }

        return total.Constant is not null || Length(total) <= terms.Sum(Length) ? [total] : [.. terms];
    }

    private static int Length(Coefficient term) => term.Divisors.Prepend(term.Numerator).Sum(part => part.Terms.Sum(each => 1 + each.Factors.Length));
}
