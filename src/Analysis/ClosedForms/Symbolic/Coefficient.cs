namespace GalileoTools.Analysis.ClosedForms;

/// <summary>An exact number, or a polynomial in the parameters over a product of divisors.</summary>
/// <remarks>Every divisor is a sum or a difference of rates. Unlike a <see cref="Quantity"/>, this keeps them apart, so that they cancel.</remarks>
internal sealed class Coefficient
{
    private readonly Rational _value;
    private readonly Polynomial? _numerator;

    private Coefficient(Rational value) => _value = value;

    private Coefficient(Polynomial numerator) => _numerator = numerator;

    public static Coefficient Zero { get; } = new(0);

    public static Coefficient One { get; } = new(1);

    public static Coefficient MinusOne { get; } = new(-1);

    public Polynomial Numerator => _numerator ?? Polynomial.Of(_value);

    /// <summary>The factors of the denominator, which repeat for powers.</summary>
    public ImmutableArray<Polynomial> Divisors { get; private init; } = [];

    /// <summary>The value, if no parameter occurs.</summary>
    public Rational? Constant => _numerator is null ? _value : null;

    public bool IsZero => _numerator is null && _value.IsZero;

    public bool IsOne => _numerator is null && _value.IsOne;

    /// <summary>A measure of the work that an operation on it takes.</summary>
    public int Weight => _numerator is null
        ? 1 + (int)(_value.Denominator.GetBitLength() / 128)
        : _numerator.Terms.Length * (1 + Divisors.Sum(divisor => divisor.Terms.Length));

    public static implicit operator Coefficient(Rational value) => new(value);

    public static implicit operator Coefficient(Quantity value) =>
        value.IsConstant ? new(value.Value) : Over(value.Numerator, [], value.Denominator);

    public static Coefficient operator *(Coefficient a, Coefficient b) => (a._numerator, b._numerator) switch
    {
        _ when a.IsOne => b,
        _ when b.IsOne => a,
        (null, null) => new(a._value * b._value),
        (null, _) or (_, null) => Reduced(a.Numerator * b.Numerator, [], a.Divisors.AddRange(b.Divisors)),
        _ => Reduced(a.Numerator * b.Numerator, a.Divisors.AddRange(b.Divisors), []),
    };

    public static Coefficient operator /(Coefficient a, Quantity b) =>
        b.IsConstant ? a * (Rational.One / b.Value) : Over(a.Numerator * b.Denominator, a.Divisors, b.Numerator);

    public static Coefficient operator +(Coefficient a, Coefficient b)
    {
        if (a._numerator is null && b._numerator is null)
        {
            return new(a._value + b._value);
        }

        var (onlyA, onlyB) = (Except(a.Divisors, b.Divisors), Except(b.Divisors, a.Divisors));
        var numerator = onlyB.Aggregate(a.Numerator, (x, y) => x * y) + onlyA.Aggregate(b.Numerator, (x, y) => x * y);
        return Reduced(numerator, Except(a.Divisors, onlyA), onlyA.AddRange(onlyB));

        static ImmutableArray<Polynomial> Except(ImmutableArray<Polynomial> all, ImmutableArray<Polynomial> some) =>
            some.Aggregate(all, (left, divisor) => left.Remove(divisor));
    }

    /// <summary>The number. Refuses, naming the parameter, if one is still open.</summary>
    public double ToDouble() => _numerator is null
        ? _value.ToDouble()
        : Quantity.Parameter(Divisors.Prepend(_numerator).SelectMany(part => part.Terms).SelectMany(term => term.Factors).First()).ToDouble();

    private static Coefficient Over(Polynomial numerator, ImmutableArray<Polynomial> divisors, Polynomial divisor)
    {
        var (scale, factors) = PolynomialDivision.Split(divisor);
        return Reduced(numerator * Polynomial.Of(Rational.One / scale), divisors.AddRange(factors), []);
    }

    private static Coefficient Reduced(Polynomial numerator, ImmutableArray<Polynomial> mayCancel, ImmutableArray<Polynomial> divisors)
    {
        foreach (var divisor in mayCancel)
        {
            var quotient = PolynomialDivision.Exactly(numerator, divisor);
            (numerator, divisors) = quotient is null ? (numerator, divisors.Add(divisor)) : (quotient, divisors);
        }

        return numerator.Constant is { } value && (value.IsZero || divisors.IsEmpty) ? new(value) : new(numerator) { Divisors = divisors };
    }
}
