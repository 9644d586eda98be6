using GalileoTools.Analysis.Static;

namespace GalileoTools.Prover;

/// <summary>A time to failure as a run through exponential stages of descending rates, which may end after each.</summary>
/// <remarks>
/// Over given rates a survival function has only one such form. It is a mixture of sums of delays, so if no weight is negative,
/// a small relative change to the weights is an equally small one to the probabilities of failure and of survival, at every time.
/// </remarks>
internal sealed class CoxianForm(ImmutableArray<Rational> rates, ImmutableArray<Rational> survivors)
{
    /// <summary>The rate of each stage.</summary>
    public ImmutableArray<Rational> Rates { get; } = rates;

    /// <summary>The probability of entering each stage, and lastly that of never failing.</summary>
    public ImmutableArray<Rational> Survivors { get; } = survivors;

    /// <summary>The length of its longest number.</summary>
    public long Bits => Survivors.Max(survivors => survivors.Denominator.GetBitLength());

    /// <summary>The probability of failing at time 0, after each stage, and never, each to 30 digits.</summary>
    private ImmutableArray<Rational> Weights =>
        field.IsDefault ? field = [.. Survivors.Prepend(1).Zip(Survivors.Append(0), ShortDifference)] : field;

    /// <summary>The rates that either list has, each as often as the one that has it more often, in descending order.</summary>
    public static ImmutableArray<Rational> Union(IEnumerable<Rational> first, IEnumerable<Rational> second) =>
    [
        .. first.CountBy(rate => rate).Concat(second.CountBy(rate => rate)).GroupBy(count => count.Key, count => count.Value)
            .OrderByDescending(counts => counts.Key).SelectMany(counts => Enumerable.Repeat(counts.Key, counts.Max())),
    ];

    /// <summary>The same without the stages that nothing reaches or leaves.</summary>
    public CoxianForm Trimmed()
    {
        var count = Rates.Length;
        while (count > 0 && Survivors[count - 1] == Survivors[count])
        {
            count--;
        }

        return new(Rates[..count], Survivors[..(count + 1)]);
    }

    public Agreement Compare(CoxianForm other)
    {
        if (Rates.SequenceEqual(other.Rates) && Survivors.SequenceEqual(other.Survivors))
        {
            return Agreement.Exact;
        }

        return Rounding.AreClose(Rates, other.Rates) && Rounding.AreClose(Weights, other.Weights) ? Agreement.Rounded : Agreement.None;
    }

    /// <summary>Whether floating point already shows that the two cannot agree, which saves the exact work.</summary>
    public bool IsFarFrom(CoxianForm other)
    {
        var at = Math.Max(Rates.LastOrDefault(1).ToDouble(), other.Rates.LastOrDefault(1).ToDouble());
        var (own, theirs) = (Transform(at), other.Transform(at));
        return Math.Abs(own.Sum() - theirs.Sum()) > 1e-300 + (1e-9 * own.Concat(theirs).Sum(Math.Abs));
    }

    /// <summary>By partial fractions of the Laplace transform, the sum over k of survivors(k-1) * r1...r(k-1) / ((z + r1)...(z + rk)).</summary>
    public ExponentialPolynomial ToPolynomial(ExactWork work)
    {
        // Time is counted in units in which all rates are whole. A last stage of rate 0 holds what never fails.
        var unit = ExactWork.CommonDenominator(Rates);
        BigInteger[] rates = [.. Rates.Select(rate => ExactWork.Times(rate, unit)), 0];
        var flows = new Rational[rates.Length];
        var product = BigInteger.One;
        for (var stage = 0; stage < rates.Length; product *= rates[stage++])
        {
            work.Spend(3 * ExactWork.Words(product), ExactWork.Words(Survivors[stage].Denominator));
            flows[stage] = Survivors[stage] * product;
        }

        var common = ExactWork.CommonDenominator(flows);
        var numerators = Array.ConvertAll(flows, flow => ExactWork.Times(flow, common));
        var terms = rates.CountBy(rate => rate).ToDictionary(pole => new Rational(pole.Key, unit), pole =>
        {
            work.Spend(pole.Value * (rates.Length + ExactWork.Words(numerators[^1]) + pole.Value),
                4 * numerators.Max(ExactWork.Words) * ExactWork.Words(rates[0]));
            return Residues(rates, numerators, pole.Key, pole.Value, unit);
        });
        var denominator = ExactWork.CommonDenominator(terms.Values.SelectMany(coefficients => coefficients));
        var whole = terms.ToDictionary(term => term.Key, term => Array.ConvertAll(term.Value, each => ExactWork.Times(each, denominator)));
        return new(whole, denominator * common);
    }

    /// <summary>An estimate of the probabilities at a time no later than a few hundred times the first stage's mean. For guesses only.</summary>
    public Chance Estimate(double time)
    {
        double[] rates = [.. Rates.Select(rate => rate.ToDouble())];
        var passed = new double[rates.Length + 1];
        var mass = new double[rates.Length + 1];
        var mean = rates.FirstOrDefault() * time;
        var poisson = Math.Exp(-rates.FirstOrDefault() * time);
        mass[0] = 1;
        for (var step = 1; poisson > 1e-30 || step < mean + 40; poisson *= mean / step++)
        {
            for (var stage = rates.Length; stage >= 0; stage--)
            {
                passed[stage] += poisson * mass[stage];
                mass[stage] -= stage < rates.Length ? mass[stage] * (rates[stage] / rates[0]) : 0;
                mass[stage] += stage > 0 ? mass[stage - 1] * (rates[stage - 1] / rates[0]) : 0;
            }
        }

        var failed = 0.0;
        return new(passed.Select((share, stage) => share * (failed += Weights[stage].ToDouble())).Sum(),
            passed.Select((share, stage) => share * Survivors[stage].ToDouble()).Sum());
    }

    /// <summary>Cutting both parts short is far quicker than cancelling thousands of digits.</summary>
    private static Rational ShortDifference(Rational first, Rational second)
    {
        var above = (first.Numerator * second.Denominator) - (second.Numerator * first.Denominator);
        var below = first.Denominator * second.Denominator;
        var excess = (int)Math.Max(0, Math.Min(above.GetBitLength(), below.GetBitLength()) - 110);
        return new Rational(above >> excess, below >> excess);
    }

    /// <summary>The terms of z times the Laplace transform of the survival function.</summary>
    private List<double> Transform(double z)
    {
        var terms = new List<double>();
        var reach = 1.0;
        foreach (var (rate, survivors) in Rates.Select(rate => rate.ToDouble()).Append(0).Zip(Survivors))
        {
            terms.Add(survivors.ToDouble() * reach * z / (z + rate));
            reach *= rate / (z + rate);
        }

        return terms;
    }

    /// <summary>The coefficients of t^k exp(-pole * t), from the transform's power series in w = z + pole.</summary>
    private static Rational[] Residues(BigInteger[] rates, BigInteger[] flows, BigInteger pole, int order, BigInteger unit)
    {
        var above = new BigInteger[order];
        var below = new BigInteger[order];
        below[0] = 1;
        for (var stage = 0; stage < rates.Length; stage++)
        {
            Multiply(above, rates[stage] - pole);
            above[0] += flows[stage];
            if (rates[stage] != pole)
            {
                Multiply(below, rates[stage] - pole);
            }
        }

        var series = new Rational[order];
        for (var power = 0; power < order; power++)
        {
            series[power] = Enumerable.Range(0, power)
                .Aggregate((Rational)above[power], (rest, lower) => rest - (series[lower] * below[power - lower])) / below[0];
        }

        var divisor = BigInteger.One;
        return [.. Enumerable.Range(0, order).Select(power => series[order - 1 - power] / (divisor *= power == 0 ? 1 : power * unit))];

        static void Multiply(BigInteger[] series, BigInteger constant)
        {
            for (var power = series.Length - 1; power >= 0; power--)
            {
                series[power] = (series[power] * constant) + (power > 0 ? series[power - 1] : 0);
            }
        }
    }
}
