namespace GalileoTools.Prover;

/// <summary>Compares two series or two parallel laws. Factors that agree are cancelled, so that only the rest is multiplied out.</summary>
/// <param name="comparison">Compares single factors.</param>
/// <param name="laws">Makes the products.</param>
/// <param name="kind">Series or parallel. A law of another kind is a product of one factor.</param>
/// <param name="guess">Finds groups of factors that one factor may stand for; null where factors must be bisimilar.</param>
internal sealed class FactorMatching(LawComparison comparison, LawTable laws, LawKind kind, FactorGuess? guess)
{
    private readonly List<Law> _cancelled = [];
    private Agreement _agreement = Agreement.Exact;

    private bool Inside => guess is null;

    public Agreement Compare(Law first, Law second)
    {
        var left = new Side(first, kind);
        var right = new Side(second, kind);
        foreach (var factor in left.Factors.Where(right.Counts.ContainsKey))
        {
            Cancel(left, [factor], right, factor, Agreement.Exact);
        }

        foreach (var factor in left.Factors)
        {
            foreach (var other in right.Factors.TakeWhile(_ => left.Counts.ContainsKey(factor)))
            {
                Cancel(left, [factor], right, other, comparison.Of(factor, other, Inside));
            }
        }

        Regroup(left, right);
        Regroup(right, left);

        // The exponential events in series that both sides have cancel too.
        if (left.Counts.Count + right.Counts.Count > 0 && left.Rate - right.Rate is { IsConstant: true } excess)
        {
            (left.Rate, right.Rate) = excess.Value.Sign >= 0 ? (excess, Quantity.Zero) : (Quantity.Zero, -excess);
        }

        var (rest, otherRest) = (Product(left.All, left.Rate, first.Name), Product(right.All, right.Rate, second.Name));
        var agreement = LawComparison.Least(_agreement, comparison.AsWholes(rest, otherRest, Inside));

        // The rests need not agree if a factor that was cancelled decides the product alone.
        return agreement is Agreement.None && _cancelled.Exists(factor => Inside || guess!.IsDecisive(factor))
            ? comparison.AsWholes(first, second, Inside)
            : agreement;
    }

    private Law Product(IEnumerable<Law> factors, Quantity rate, string name) =>
        laws.Product(kind, rate.IsZero ? factors : factors.Append(laws.Of(new Distribution.Exponential(rate), name)), name);

    /// <summary>Cancels each factor of one side that is the product of several of the other, and in series of an exponential event.</summary>
    private void Regroup(Side parts, Side wholes)
    {
        // A single factor is simply compared with all of the other side.
        if (guess is null || wholes.All.Count() + (wholes.Rate.IsZero ? 0 : 1) < 2)
        {
            return;
        }

        foreach (var whole in wholes.Factors.OrderByDescending(factor => factor.Id))
        {
            foreach (var (group, rate) in guess.Groups(whole, parts.Counts).TakeWhile(_ => wholes.Counts.ContainsKey(whole)))
            {
                var agreement = comparison.AsWholes(Product(group, rate, whole.Name), whole, inside: false);
                wholes.Rate += rate * (Rational)Cancel(parts, group, wholes, whole, agreement);
            }
        }
    }

    /// <summary>If they agree, removes a group and its counterpart as often as both are there, and says how often.</summary>
    private int Cancel(Side parts, List<Law> group, Side wholes, Law whole, Agreement agreement)
    {
        var times = Math.Min(wholes.Counts[whole], group.CountBy(part => part).Min(part => parts.Counts.GetValueOrDefault(part.Key) / part.Value));
        if (agreement is Agreement.None || times == 0)
        {
            return 0;
        }

        _agreement = LawComparison.Least(_agreement, agreement);
        group.ForEach(part => parts.Remove(part, times));
        wholes.Remove(whole, times);
        _cancelled.Add(whole);
        return times;
    }

    private sealed class Side
    {
        public Side(Law law, LawKind kind)
        {
            var factors = law.Kind == kind ? law.Parts : [law];
            var exponential = kind is LawKind.Series ? factors.FirstOrDefault(factor => factor.Rate is not null) : null;
            Rate = exponential?.Rate ?? Quantity.Zero;
            Counts = factors.Where(factor => factor != exponential).CountBy(factor => factor).ToDictionary();
        }

        public Quantity Rate { get; set; }

        public Dictionary<Law, int> Counts { get; }

        public List<Law> Factors => [.. Counts.Keys];

        public IEnumerable<Law> All => Counts.SelectMany(factor => Enumerable.Repeat(factor.Key, factor.Value));

        public void Remove(Law factor, int times)
        {
            if ((Counts[factor] -= times) == 0)
            {
                Counts.Remove(factor);
            }
        }
    }
}
