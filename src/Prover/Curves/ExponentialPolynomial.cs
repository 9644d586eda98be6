namespace GalileoTools.Prover;

/// <summary>A sum of terms c * t^k * exp(-r t) with rational c and r. Two are the same function exactly if their coefficients agree.</summary>
/// <remarks>Terms that cancel stay, with the coefficient zero: they tell which rates the states of a chain for the function have.</remarks>
/// <param name="terms">For each rate r, the numerators of the coefficients by power k.</param>
/// <param name="denominator">The denominator of all coefficients.</param>
internal sealed class ExponentialPolynomial(Dictionary<Rational, BigInteger[]> terms, BigInteger denominator)
{
    private readonly Dictionary<Rational, BigInteger[]> _terms = terms;
    private readonly BigInteger _denominator = denominator;

    public static ExponentialPolynomial Zero { get; } = Constant(0);

    public static ExponentialPolynomial One { get; } = Constant(1);

    /// <summary>The positive rates, each as often as its polynomial has coefficients.</summary>
    public IEnumerable<Rational> AllRates => Rates(numerators => numerators.Length);

    /// <summary>The same without the terms that cancel.</summary>
    public IEnumerable<Rational> NeededRates => Rates(numerators => Array.FindLastIndex(numerators, numerator => !numerator.IsZero) + 1);

    public bool IsZero => _terms.Values.All(numerators => Array.TrueForAll(numerators, numerator => numerator.IsZero));

    private long Size => _terms.Values.Sum(numerators => (long)numerators.Length);

    private long Words => _terms.Values.Max(numerators => numerators.Max(ExactWork.Words));

    public static ExponentialPolynomial Constant(Rational value) => new(new() { [0] = [value.Numerator] }, value.Denominator);

    /// <summary>This plus or minus another.</summary>
    public ExponentialPolynomial Plus(ExponentialPolynomial other, int sign)
    {
        var common = _denominator / BigInteger.GreatestCommonDivisor(_denominator, other._denominator) * other._denominator;
        var sum = new Dictionary<Rational, BigInteger[]>();
        foreach (var (source, scale) in new[] { (_terms, common / _denominator), (other._terms, sign * common / other._denominator) })
        {
            foreach (var (rate, numerators) in source)
            {
                AddProduct(sum, rate, numerators, [scale]);
            }
        }

        return new(sum, common);
    }

    public ExponentialPolynomial Complement() => One.Plus(this, -1);

    public ExponentialPolynomial Times(ExponentialPolynomial other, ExactWork work)
    {
        work.Spend(Size * other.Size, 200 + (Words * other.Words) + Words + other.Words);
        var product = new Dictionary<Rational, BigInteger[]>();
        foreach (var (rate, numerators) in _terms)
        {
            work.Spend(0, 0);
            foreach (var (otherRate, others) in other._terms)
            {
                AddProduct(product, rate + otherRate, numerators, others);
            }
        }

        return new(product, _denominator * other._denominator);
    }

    /// <summary>The Coxian form over rates that include <see cref="NeededRates"/>.</summary>
    /// <remarks>What survives stage k is (1 + D/r1)...(1 + D/rk) of this at time 0.</remarks>
    public CoxianForm Over(ImmutableArray<Rational> rates, ExactWork work)
    {
        var unit = ExactWork.CommonDenominator(rates.Concat(_terms.Keys));
        var rest = _terms.Select(term => (Rate: ExactWork.Times(term.Key, unit), Numerators: (BigInteger[])[.. term.Value])).ToList();
        var survivors = new List<Rational> { AtZero(_denominator) };
        var scale = _denominator;
        var size = Size;
        foreach (var stage in rates.Select(rate => ExactWork.Times(rate, unit)))
        {
            work.Spend(size, 2 * ExactWork.Words(scale) * ExactWork.Words(stage));
            work.Spend(1, Math.Pow(ExactWork.Words(scale), 2));
            foreach (var (rate, numerators) in rest)
            {
                for (var power = 0; power < numerators.Length; power++)
                {
                    var fromHigherPower = power + 1 < numerators.Length ? unit * (power + 1) * numerators[power + 1] : 0;
                    numerators[power] = ((stage - rate) * numerators[power]) + fromHigherPower;
                }
            }

            rest.RemoveAll(term => Array.TrueForAll(term.Numerators, numerator => numerator.IsZero));
            survivors.Add(AtZero(scale *= stage));
        }

        return rest.TrueForAll(term => term.Rate.IsZero || Array.TrueForAll(term.Numerators, numerator => numerator.IsZero))
            ? new CoxianForm(rates, [.. survivors])
            : throw new ArgumentException("a rate of the function is missing", nameof(rates));

        Rational AtZero(BigInteger divisor) => new(rest.Aggregate(BigInteger.Zero, (sum, term) => sum + term.Numerators[0]), divisor);
    }

    /// <summary>The value at a time, off by less than 2^(1 - bits).</summary>
    public Rational At(Rational time, int bits, ExactWork work)
    {
        var sum = BigInteger.Zero;
        var guard = 2 + (int)long.Log2(_terms.Count + 1) + 2;
        foreach (var (rate, numerators) in _terms)
        {
            var factor = Enumerable.Reverse(numerators).Aggregate(Rational.Zero, (value, numerator) => (value * time) + numerator);
            var divisor = factor.Denominator * _denominator;
            var more = (int)Math.Max(0, factor.Numerator.GetBitLength() - divisor.GetBitLength() + 2);
            work.Spend(3 * Math.Sqrt(bits + more), Math.Pow((bits + more) / 32.0, 2));
            sum += (factor.Numerator * Decay(rate * time, bits + guard + more) / divisor) >> more;
        }

        return new Rational(sum >> guard, BigInteger.One << bits);
    }

    /// <summary>s times the Laplace transform at the point s of <see cref="Residues"/>. That of t^k exp(-r t) is k! / (s + r)^(k + 1).</summary>
    public ulong Residue()
    {
        var residues = new Residues();
        var sum = 0UL;
        foreach (var (rate, numerators) in _terms)
        {
            var pole = Residues.Plus(Residues.Point, residues.Of(rate));
            var transform = residues.Over(Residues.Point, pole);
            for (var power = 0; power < numerators.Length; power++)
            {
                sum = Residues.Plus(sum, Residues.Times(Residues.Of(numerators[power]), transform));
                transform = residues.Over(Residues.Times(transform, (ulong)power + 1), pole);
            }
        }

        return residues.Over(sum, Residues.Of(_denominator));
    }

    /// <summary>exp(-x) * 2^bits to within 2, by the series for x / 2^h and h squarings, each of which at most doubles the error.</summary>
    private static BigInteger Decay(Rational x, int bits)
    {
        if (x > bits)
        {
            return 0;
        }

        var halvings = (int)Math.Sqrt(bits) + int.Log2(bits) + 2;
        var precision = bits + halvings + 32;
        var small = (x.Numerator << (precision - halvings)) / x.Denominator;
        var term = BigInteger.One << precision;
        var value = term;
        for (var order = 1; !term.IsZero; order++)
        {
            term = ((term * small) >> precision) / order;
            value += order % 2 == 0 ? term : -term;
        }

        return Enumerable.Range(0, halvings).Aggregate(value, (root, _) => (root * root) >> precision) >> (precision - bits);
    }

    private static void AddProduct(Dictionary<Rational, BigInteger[]> sum, Rational rate, BigInteger[] first, BigInteger[] second)
    {
        ref var numerators = ref System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(sum, rate, out _);
        Array.Resize(ref numerators, Math.Max(numerators?.Length ?? 0, first.Length + second.Length - 1));
        for (var left = 0; left < first.Length; left++)
        {
            for (var right = 0; right < second.Length; right++)
            {
                numerators[left + right] += first[left] * second[right];
            }
        }
    }

    private IEnumerable<Rational> Rates(Func<BigInteger[], int> count) =>
        _terms.Where(term => !term.Key.IsZero).SelectMany(term => Enumerable.Repeat(term.Key, count(term.Value)));
}
