namespace GalileoTools.Model;

/// <summary>An exact fraction in lowest terms. The default value is zero.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Stored less one, so that default(Rational) is 0/1.
    private readonly BigInteger _denominatorLessOne;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = divisor.IsOne ? numerator : numerator / divisor;
        _denominatorLessOne = (divisor.IsOne ? denominator : denominator / divisor) - 1;
    }

    private Rational(BigInteger whole) => Numerator = whole;

    public static Rational Zero => default;

    public static Rational One => new(BigInteger.One);

    public BigInteger Numerator { get; }

    public BigInteger Denominator => _denominatorLessOne + 1;

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => Numerator.IsOne && IsInteger;

    public bool IsInteger => _denominatorLessOne.IsZero;

    public int Sign => Numerator.Sign;

    public static implicit operator Rational(long value) => new(value);

    public static implicit operator Rational(BigInteger value) => new(value);

    public static Rational operator +(Rational a, Rational b) => (a.IsZero, b.IsZero) switch
    {
        (true, _) => b,
        (_, true) => a,
        _ when a._denominatorLessOne == b._denominatorLessOne => new(a.Numerator + b.Numerator, a.Denominator),
        _ => new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator),
    };

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => (a.IsOne, b.IsOne) switch
    {
        (true, _) => b,
        (_, true) => a,
        _ => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator),
    };

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational Parse(string text) =>
        DecimalText.TryParse(text, out var value) ? value : throw new FormatException($"\"{text}\" is not a number");

    /// <summary>The shortest decimal that reads back as <paramref name="value"/>.</summary>
    public static Rational FromDouble(double value) => Parse(value.ToString("R", CultureInfo.InvariantCulture));

    public Rational Pow(int exponent) =>
        exponent < 0 ? One / Pow(-exponent) : new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    /// <summary>The value to within one unit in the last place, also where both parts overflow a double.</summary>
    public double ToDouble()
    {
        var size = BigInteger.Abs(Numerator);
        var denominator = Denominator;
        if (size.GetBitLength() <= 53 && denominator.GetBitLength() <= 53)
        {
            return (double)Numerator / (double)denominator;
        }

        var shift = (int)(63 + denominator.GetBitLength() - size.GetBitLength());
        var scaled = shift >= 0 ? (size << shift) / denominator : size / (denominator << -shift);
        return Sign * Math.ScaleB((ulong)scaled, -shift);
    }

    public bool Equals(Rational other) => Numerator == other.Numerator && _denominatorLessOne == other._denominatorLessOne;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Numerator, _denominatorLessOne);

    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The exact value: a decimal where one exists, otherwise a fraction.</summary>
    public override string ToString() => DecimalText.Exact(this);
}
