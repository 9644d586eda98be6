namespace GalileoTools.Transforms;

/// <summary>An exact sum of terms c · t^power · exp(-rate · t), with whole numbers over one denominator.</summary>
internal sealed class SurvivalFunction : ISurvival<SurvivalFunction>
{
    private readonly Dictionary<(Rational Rate, int Power), BigInteger> _terms = [];
    private readonly BigInteger _denominator;

    public SurvivalFunction(IEnumerable<((Rational Rate, int Power) Shape, BigInteger Weight)> terms, BigInteger denominator)
    {
        _denominator = denominator;
        foreach (var (shape, weight) in terms)
        {
            if ((_terms[shape] = _terms.GetValueOrDefault(shape) + weight).IsZero)
            {
                _terms.Remove(shape);
            }
        }
    }

    public static SurvivalFunction One { get; } = new([((Rational.Zero, 0), BigInteger.One)], BigInteger.One);

    /// <summary>The rates that really occur: the fewest stages that any Markov chain with this survival function can have.</summary>
    public StageExits Rates => new(_terms.Keys.GroupBy(key => key.Rate).ToDictionary(same => same.Key, same => same.Max(key => key.Power) + 1));

    /// <summary>By partial fractions of the Laplace transform, which is the sum over k of reach(k) / ((s + μ1) … (s + μk)).</summary>
    public static SurvivalFunction Of(Coxian coxian)
    {
        var unit = Whole.Denominator(coxian.Stages.Select(stage => stage.Total));
        var totals = coxian.Stages.Select(stage => Whole.Scaled(stage.Total, unit)).ToArray();
        var reach = new Rational[totals.Length];
        for (var stage = 0; stage < reach.Length; stage++)
        {
            reach[stage] = stage == 0 ? 1 : reach[stage - 1] * coxian.Stages[stage - 1].Onward * unit;
        }

        var common = Whole.Denominator(reach);
        var weights = Array.ConvertAll(reach, value => Whole.Scaled(value, common));
        var terms = totals.Distinct().SelectMany(pole => Residues(pole, totals, weights).Select((residue, power) =>
            (Shape: (new Rational(pole, unit), power), Weight: residue / (common * Whole.Factorial(power) * BigInteger.Pow(unit, power))))).ToList();
        var denominator = Whole.Denominator(terms.Select(term => term.Weight));
        return new SurvivalFunction(terms.Select(term => (term.Shape, Whole.Scaled(term.Weight, denominator))), denominator);
    }

    public SurvivalFunction Plus(SurvivalFunction other)
    {
        var shared = BigInteger.GreatestCommonDivisor(_denominator, other._denominator);
        var (mine, theirs) = (other._denominator / shared, _denominator / shared);
        return new(Weighted(mine).Concat(other.Weighted(theirs)), _denominator * mine);
    }

    public SurvivalFunction Times(SurvivalFunction other) => new(
        _terms.SelectMany(_ => other._terms, (a, b) => ((a.Key.Rate + b.Key.Rate, a.Key.Power + b.Key.Power), a.Value * b.Value)),
        _denominator * other._denominator);

    public SurvivalFunction Complement() => new(Weighted(BigInteger.MinusOne).Append(((Rational.Zero, 0), _denominator)), _denominator);

    /// <summary>The Coxian form over these rates, which include <see cref="Rates"/>; null if a stage would need a negative rate.</summary>
    /// <remarks>The chance of passing k stages is the value at 0 of (1 + D/μ1) … (1 + D/μk) applied to this function, D being d/dt.</remarks>
    public Coxian? ToCoxian(StageExits rates)
    {
        var unit = Whole.Denominator(rates.Descending);
        var divisor = _terms.Values.Aggregate(_denominator, BigInteger.GreatestCommonDivisor);
        var polynomials = _terms.Keys.GroupBy(shape => shape.Rate, shape => shape.Power)
            .Select(powers => (Rate: Whole.Scaled(powers.Key, unit), Weights: Polynomial(powers.Key, powers.Max())))
            .ToList();
        return Coxian.From(rates, unit, _denominator / divisor, total =>
        {
            var atZero = BigInteger.Zero;
            foreach (var (rate, weights) in polynomials)
            {
                for (var power = 0; power < weights.Length; power++)
                {
                    weights[power] *= total - rate;
                    weights[power] += power + 1 < weights.Length ? weights[power + 1] * (unit * (power + 1)) : 0;
                }

                atZero += weights[0];
            }

            return atZero;
        });

        BigInteger[] Polynomial(Rational rate, int degree) =>
            [.. Enumerable.Range(0, degree + 1).Select(power => _terms.GetValueOrDefault((rate, power)) / divisor)];
    }

    /// <summary>The coefficients of 1/(s + pole), 1/(s + pole)² and so on, from power series in x = s + pole.</summary>
    private static Rational[] Residues(BigInteger pole, BigInteger[] totals, BigInteger[] weights)
    {
        var order = totals.Count(total => total == pole);
        var above = new BigInteger[order];
        var below = new BigInteger[order];
        below[0] = 1;
        foreach (var (total, weight) in totals.Zip(weights))
        {
            MultiplyByLinear(above, total - pole);
            above[0] += weight;
            if (total != pole)
            {
                MultiplyByLinear(below, total - pole);
            }
        }

        var quotient = new Rational[order];
        for (var power = 0; power < order; power++)
        {
            var rest = Enumerable.Range(0, power).Aggregate((Rational)above[power], (sum, lower) => sum - (quotient[lower] * below[power - lower]));
            quotient[power] = rest / below[0];
        }

        Array.Reverse(quotient);
        return quotient;
    }

    private static void MultiplyByLinear(BigInteger[] series, BigInteger constant)
    {
        for (var power = series.Length - 1; power >= 0; power--)
        {
            series[power] = (series[power] * constant) + (power > 0 ? series[power - 1] : 0);
        }
    }

    private IEnumerable<((Rational, int), BigInteger)> Weighted(BigInteger factor) => _terms.Select(term => (term.Key, term.Value * factor));
}
