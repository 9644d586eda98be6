namespace GalileoTools.Transforms;

/// <summary>Brings fractions to whole numbers, whose sums and products need no greatest common divisor.</summary>
internal static class Whole
{
    /// <summary>The least common denominator.</summary>
    public static BigInteger Denominator(IEnumerable<Rational> values) => values.Aggregate(
        BigInteger.One, (common, value) => common * (value.Denominator / BigInteger.GreatestCommonDivisor(common, value.Denominator)));

    /// <summary>The value times a multiple of its denominator.</summary>
    public static BigInteger Scaled(Rational value, BigInteger denominator) => value.Numerator * (denominator / value.Denominator);

    public static BigInteger Factorial(int count) => Enumerable.Range(1, count).Aggregate(BigInteger.One, (product, factor) => product * factor);
}
