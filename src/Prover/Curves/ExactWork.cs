namespace GalileoTools.Prover;

/// <summary>Keeps one calculation with long numbers in proportion to the limit on states, so that it ends without a timeout too.</summary>
internal sealed class ExactWork(Budget budget, string module)
{
    /// <summary>About as many multiplications of machine words as it takes to build a few states.</summary>
    private const double WordsPerState = 4000;

    private const double Overhead = 50;

    private double _words;

    public static long Words(BigInteger number) => 1 + (number.GetBitLength() / 32);

    /// <summary>The least common multiple of the denominators.</summary>
    public static BigInteger CommonDenominator(IEnumerable<Rational> values) => values.Aggregate(
        BigInteger.One,
        (multiple, value) => BigInteger.Remainder(multiple, value.Denominator) is { IsZero: false } rest
            ? multiple * (value.Denominator / BigInteger.GreatestCommonDivisor(rest, value.Denominator))
            : multiple);

    /// <summary>The value times a multiple of its denominator.</summary>
    public static BigInteger Times(Rational value, BigInteger multiple) => value.Numerator * (multiple / value.Denominator);

    /// <summary>Accounts for operations that are about to be done, each of about that many word multiplications.</summary>
    public void Spend(double operations, double words)
    {
        budget.Check(module);
        if ((_words += operations * (Overhead + words)) > budget.MaxStates * WordsPerState)
        {
            throw new BudgetExceededException($"the exact distribution of the module \"{module}\" is too large; raise --max-states");
        }
    }
}
