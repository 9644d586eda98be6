namespace GalileoTools.Model;

/// <summary>A polynomial in the tree's parameters, in a normal form: equal polynomials have equal terms.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    public const int MaxTerms = 100_000;
    public const int MaxDegree = 200;

    private static readonly Comparer<ImmutableArray<string>> FactorOrder =
        Comparer<ImmutableArray<string>>.Create((a, b) => a.AsSpan().SequenceCompareTo(b.AsSpan(), StringComparer.Ordinal));

    private Polynomial(ImmutableArray<Term> terms) => Terms = terms;

    public static Polynomial One { get; } = Of(1);

    /// <summary>The terms, ordered by their factors. None has the coefficient zero.</summary>
    public ImmutableArray<Term> Terms { get; }

    /// <summary>The value, if no parameter occurs.</summary>
    public Rational? Constant => Terms switch
    {
        [] => Rational.Zero,
        [{ Factors: [] } term] => term.Coefficient,
        _ => null,
    };

    public static Polynomial operator +(Polynomial a, Polynomial b) => Sum(a.Terms.Concat(b.Terms));

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        (long)a.Terms.Length * b.Terms.Length > MaxTerms || a.Degree() + b.Degree() > MaxDegree
            ? throw new OverflowException($"an expression may have at most {MaxTerms} terms and degree {MaxDegree}")
            : Sum(from x in a.Terms
                  from y in b.Terms
                  select new Term(x.Coefficient * y.Coefficient, [.. x.Factors.Concat(y.Factors).Order(StringComparer.Ordinal)]));

    public static Polynomial Of(Rational value) => new(value.IsZero ? [] : [new Term(value, [])]);

    public static Polynomial Of(string parameter) => new([new Term(1, [parameter])]);

    public static Polynomial Sum(IEnumerable<Term> terms)
    {
        var sums = new SortedDictionary<ImmutableArray<string>, Rational>(FactorOrder);
        foreach (var term in terms)
        {
            sums[term.Factors] = sums.GetValueOrDefault(term.Factors) + term.Coefficient;
        }

        return new([.. sums.Where(sum => !sum.Value.IsZero).Select(sum => new Term(sum.Value, sum.Key))]);
    }

    public bool Equals(Polynomial? other) =>
        other is not null && Terms.Length == other.Terms.Length
        && Terms.Zip(other.Terms, (a, b) => a.Coefficient == b.Coefficient && a.Factors.SequenceEqual(b.Factors)).All(isSame => isSame);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() =>
        Terms.Aggregate(0, (hash, term) => term.Factors.Aggregate(HashCode.Combine(hash, term.Coefficient), HashCode.Combine));

    public override string ToString() => Format(DecimalText.Exact, name => name);

    /// <summary>Blank-free text such as <c>0.5+2*x*y</c>.</summary>
    public string Format(Func<Rational, string> number, Func<string, string> parameter)
    {
        var text = new StringBuilder();
        foreach (var (coefficient, factors) in Terms)
        {
            var size = coefficient.Sign < 0 ? -coefficient : coefficient;
            var names = factors.Select(parameter);
            var plus = text.Length > 0 ? "+" : "";
            text.Append(coefficient.Sign < 0 ? "-" : plus);
            text.AppendJoin('*', size.IsOne && !factors.IsEmpty ? names : names.Prepend(number(size)));
        }

        return text.Length > 0 ? text.ToString() : number(0);
    }

    private int Degree() => Terms.IsEmpty ? 0 : Terms.Max(term => term.Factors.Length);

    /// <summary>A coefficient times parameters, which are sorted and repeat for powers.</summary>
    internal readonly record struct Term(Rational Coefficient, ImmutableArray<string> Factors);
}
