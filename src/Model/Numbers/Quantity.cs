namespace GalileoTools.Model;

/// <summary>An exact number, or a quotient of polynomials in the tree's parameters.</summary>
/// <remarks>Equal quantities have equal values. Quotients are not cancelled, so the converse holds only for polynomials.</remarks>
internal sealed class Quantity : IEquatable<Quantity>
{
    private readonly Rational _value;
    private readonly Polynomial? _numerator;
    private readonly Polynomial? _denominator;

    private Quantity(Rational value) => _value = value;

    private Quantity(Polynomial numerator, Polynomial denominator) => (_numerator, _denominator) = (numerator, denominator);

    public static Quantity Zero { get; } = new(Rational.Zero);

    public static Quantity One { get; } = new(Rational.One);

    public bool IsConstant => _numerator is null;

    public bool IsZero => IsConstant && _value.IsZero;

    public bool IsOne => IsConstant && _value.IsOne;

    /// <summary>The number. Refuses, naming the parameter, if one is still open.</summary>
    public Rational Value => IsConstant
        ? _value
        : throw new RefusalException($"the parameter \"{Parameters.First()}\" has no value; {Remedies.Current.SetParameter(Parameters.First())}");

    public Polynomial Numerator => _numerator ?? Polynomial.Of(_value);

    public Polynomial Denominator => _denominator ?? Polynomial.One;

    public IEnumerable<string> Parameters =>
        IsConstant ? [] : Numerator.Terms.Concat(Denominator.Terms).SelectMany(term => term.Factors).Distinct();

    public static implicit operator Quantity(Rational value) => value.IsZero ? Zero : value.IsOne ? One : new(value);

    public static implicit operator Quantity(long value) => (Rational)value;

    public static Quantity operator +(Quantity a, Quantity b) =>
        a.IsConstant && b.IsConstant ? a._value + b._value
        : a.Denominator.Equals(b.Denominator) ? Quotient(a.Numerator + b.Numerator, a.Denominator)
        : Quotient((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Quantity operator -(Quantity a) => a * -1;

    public static Quantity operator -(Quantity a, Quantity b) => a + -b;

    public static Quantity operator *(Quantity a, Quantity b) =>
        a.IsConstant && b.IsConstant ? a._value * b._value : Quotient(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Quantity operator /(Quantity a, Quantity b) =>
        a.IsConstant && b.IsConstant ? a._value / b._value : Quotient(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator ==(Quantity? a, Quantity? b) => Equals(a, b);

    public static bool operator !=(Quantity? a, Quantity? b) => !Equals(a, b);

    public static Quantity Parameter(string name) => new(Polynomial.Of(name), Polynomial.One);

    public double ToDouble() => Value.ToDouble();

    /// <summary>Replaces the parameters that have a value and leaves the others.</summary>
    public Quantity Substitute(IReadOnlyDictionary<string, Rational> values)
    {
        return IsConstant ? this : Quotient(Substituted(Numerator), Substituted(Denominator));

        Polynomial Substituted(Polynomial polynomial) => Polynomial.Sum(polynomial.Terms.Select(term => new Polynomial.Term(
            term.Factors.Where(values.ContainsKey).Aggregate(term.Coefficient, (product, name) => product * values[name]),
            term.Factors.RemoveAll(values.ContainsKey))));
    }

    public bool Equals(Quantity? other) =>
        ReferenceEquals(this, other)
        || (other is not null && _value == other._value && Equals(_numerator, other._numerator) && Equals(_denominator, other._denominator));

    public override bool Equals(object? obj) => Equals(obj as Quantity);

    public override int GetHashCode() => HashCode.Combine(_value, _numerator, _denominator);

    public override string ToString() => Format(DecimalText.Exact, name => name);

    /// <summary>Blank-free text such as <c>0.3</c>, <c>1+2*x</c> or <c>(x)/(1+y)</c>.</summary>
    public string Format(Func<Rational, string> number, Func<string, string> parameter) =>
        IsConstant ? number(_value)
        : Denominator.Constant is not null ? Numerator.Format(number, parameter)
        : $"({Numerator.Format(number, parameter)})/({Denominator.Format(number, parameter)})";

    private static Quantity Quotient(Polynomial numerator, Polynomial denominator)
    {
        var scale = Polynomial.Of(Rational.One / (denominator.Terms is [var first, ..] ? first.Coefficient : 0));
        (numerator, denominator) = (numerator * scale, denominator * scale);
        var ratio = numerator.Terms is [var leading, ..] ? leading.Coefficient : 0;
        return numerator.Equals(denominator * Polynomial.Of(ratio)) ? ratio : new Quantity(numerator, denominator);
    }
}
