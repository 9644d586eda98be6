namespace GalileoTools.Analysis.ClosedForms;

internal static class PolynomialDivision
{
    /// <summary>By degree, then by the sorted factors: an order that multiplication keeps, as division needs.</summary>
    private static readonly Comparer<ImmutableArray<string>> HighestFirst = Comparer<ImmutableArray<string>>.Create((a, b) =>
        a.Length != b.Length ? b.Length - a.Length : a.AsSpan().SequenceCompareTo(b.AsSpan(), StringComparer.Ordinal));

    /// <summary>The quotient, or null if the division leaves a remainder.</summary>
    public static Polynomial? Exactly(Polynomial dividend, Polynomial divisor)
    {
        var leading = divisor.Terms.MinBy(term => term.Factors, HighestFirst);
        var rest = new SortedDictionary<ImmutableArray<string>, Rational>(HighestFirst);
        var quotient = new List<Polynomial.Term>();
        foreach (var term in dividend.Terms)
        {
            rest.Add(term.Factors, term.Coefficient);
        }

        while (rest.Count > 0)
        {
            var (highest, size) = rest.First();
            var factors = Without(highest, leading.Factors);
            if (factors.Length != highest.Length - leading.Factors.Length)
            {
                return null;
            }

            quotient.Add(new Polynomial.Term(size / leading.Coefficient, factors));
            foreach (var term in divisor.Terms)
            {
                ImmutableArray<string> product = [.. factors.Concat(term.Factors).Order(StringComparer.Ordinal)];
                if ((rest[product] = rest.GetValueOrDefault(product) - (quotient[^1].Coefficient * term.Coefficient)).IsZero)
                {
                    rest.Remove(product);
                }
            }
        }

        return Polynomial.Sum(quotient);
    }

    /// <summary>Splits off a number and the parameters common to all terms.</summary>
    /// <remarks>The last factor has coprime whole coefficients, the first of them positive.</remarks>
    public static (Rational Scale, List<Polynomial> Factors) Split(Polynomial polynomial)
    {
        var terms = polynomial.Terms;
        var common = terms.Aggregate(terms[0].Factors, (shared, term) => Without(shared, Without(shared, term.Factors)));
        var rest = Polynomial.Sum(terms.Select(term => term with { Factors = Without(term.Factors, common) }));
        var scale = rest.Terms[0].Coefficient.Sign * new Rational(
            terms.Aggregate(BigInteger.Zero, (divisor, term) => BigInteger.GreatestCommonDivisor(divisor, term.Coefficient.Numerator)),
            terms.Aggregate(BigInteger.One, (multiple, term) => multiple * new Rational(multiple, term.Coefficient.Denominator).Denominator));
        List<Polynomial> factors = [.. common.Select(Polynomial.Of)];
        if (terms.Length > 1)
        {
            factors.Add(rest * Polynomial.Of(Rational.One / scale));
        }

        return (scale, factors);
    }

    private static ImmutableArray<string> Without(ImmutableArray<string> factors, ImmutableArray<string> removed) =>
        removed.Aggregate(factors, (left, factor) => left.Remove(factor));
}
