namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A sum of terms c * t^k * exp(-r t). Sums, products, derivatives and integrals of such sums are of the same kind.</summary>
internal sealed class ExponentialSum(FormulaEffort effort)
{
    private readonly Dictionary<(Quantity Rate, int Power), Coefficient> _terms = [];

    /// <summary>The terms, the slowest first.</summary>
    public IEnumerable<(Coefficient Coefficient, int Power, Quantity Rate)> Terms => _terms
        .OrderBy(term => term.Key.Rate.Numerator.Terms.Aggregate(Rational.Zero, (sum, part) => sum + part.Coefficient))
        .ThenBy(term => term.Key.Rate.ToString(), StringComparer.Ordinal)
        .ThenBy(term => term.Key.Power)
        .Select(term => (term.Value, term.Key.Power, term.Key.Rate));

    public ExponentialSum Add(Coefficient coefficient, int power, Quantity rate)
    {
        effort.Spend(coefficient.Weight * (rate.IsConstant ? 2 : 4));
        if (_terms.TryGetValue((rate, power), out var known))
        {
            effort.Spend((long)known.Weight * (known.Divisors.IsEmpty ? 1 : coefficient.Weight));
            coefficient += known;
        }

        if ((_terms[(rate, power)] = coefficient).IsZero)
        {
            _terms.Remove((rate, power));
        }

        return this;
    }

    public ExponentialSum Add(ExponentialSum other, Coefficient scale)
    {
        foreach (var ((rate, power), coefficient) in other._terms)
        {
            Add(coefficient * scale, power, rate);
        }

        return this;
    }

    /// <summary>One minus this sum.</summary>
    public ExponentialSum Complement() => new ExponentialSum(effort).Add(Coefficient.One, 0, Quantity.Zero).Add(this, Coefficient.MinusOne);

    public ExponentialSum Times(ExponentialSum other)
    {
        var product = new ExponentialSum(effort);
        foreach (var (a, x) in _terms)
        {
            foreach (var (b, y) in other._terms)
            {
                product.Add(x * y, a.Power + b.Power, a.Rate + b.Rate);
            }
        }

        return product;
    }

    public ExponentialSum Derivative()
    {
        var derivative = new ExponentialSum(effort);
        foreach (var ((rate, power), coefficient) in _terms)
        {
            derivative.Add(coefficient * -rate, power, rate).Add(coefficient * (Rational)power, Math.Max(power - 1, 0), rate);
        }

        return derivative;
    }

    /// <summary>The integral of exp(-leak (t - u)) times this sum at u, from 0 to t.</summary>
    public ExponentialSum Integral(Quantity leak)
    {
        var integral = new ExponentialSum(effort);
        foreach (var ((rate, power), coefficient) in _terms)
        {
            var gap = rate - leak;
            if (gap.IsZero)
            {
                integral.Add(coefficient / (power + 1), power + 1, leak);
                continue;
            }

            // By parts, each step lowers the power by one.
            var part = coefficient / gap;
            for (var lower = power; lower > 0; lower--)
            {
                integral.Add(part * Coefficient.MinusOne, lower, rate);
                part = part * (Rational)lower / gap;
            }

            integral.Add(part * Coefficient.MinusOne, 0, rate).Add(part, 0, leak);
        }

        return integral;
    }

    public Formula ToFormula() => Formula.Add(Terms.Select(term =>
        Formula.Multiply(Formula.Of(term.Coefficient), term.Power == 0 ? Formula.One : new Formula.Power(term.Power), Formula.Exp(term.Rate))));
}
