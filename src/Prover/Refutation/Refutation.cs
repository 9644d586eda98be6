using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Prover;

/// <summary>The search for a measure on which two trees differ by more than its error. The want of a proof is never taken for a difference.</summary>
internal sealed class Refutation(FaultTree first, FaultTree second, bool allowRounding, Budget budget)
{
    /// <summary>A relative difference that neither the rounding of rates nor floating point explains.</summary>
    private const double Plain = 1e-9;

    /// <summary>Far above the error of a value of <see cref="LawCurves"/>, which is one unit in its last place for each part and product.</summary>
    private static readonly Rational Resolution = ((Rational)2).Pow(64 - LawCurves.Bits);

    public Verdict Find(Proof proof)
    {
        budget.Check(first.TopEvent);
        if (first.IsRepairable || second.IsRepairable)
        {
            return new(VerdictKind.Unknown, "repairable trees are compared by their structure and static logic only, and these do not match");
        }

        // A difference at one point is a difference. These values suit rates and probabilities alike.
        var values = first.Parameters.Union(second.Parameters)
            .Select((name, place) => KeyValuePair.Create(name, DecimalText.Round(new Rational(7, 19 + (11 * place)), 3))).ToImmutableArray();
        var trees = Array.ConvertAll([first, second],
            tree => ParameterValues.Assign(tree, values.Where(value => tree.Parameters.Contains(value.Key)).ToDictionary()));
        var decomposition = new LawDecomposition(new LawTable(), SharedMethods.Default, budget);
        var laws = values.IsEmpty && proof.Laws is { } known ? known : (decomposition.Of(trees[0]), decomposition.Of(trees[1]));
        var times = Times(trees);
        var exact = Exactly(laws, proof.Chains, times, out var isComplete);
        if ((exact ?? (isComplete ? null : Numerically(trees, times))) is { } evidence)
        {
            return new(VerdictKind.Different, exact is null ? "numerical analysis with error bounds" : "exact distributions")
            {
                Evidence = evidence with { Parameters = values, Order = FailureOrders.Shortest(trees[0], trees[1], budget) },
            };
        }

        var reason = proof.Chains.Obstacle is { } obstacle ? $": {obstacle}" : "";
        return new(VerdictKind.Unknown, $"no proof and no clear difference{(values.IsEmpty ? reason : "; give the parameters values with --set")}");
    }

    /// <summary>Powers of ten from well before the first failure is likely to well after the last.</summary>
    private static List<Rational> Times(FaultTree[] trees)
    {
        var lives = trees.SelectMany(tree => tree.Elements).Where(element => element.IsBasicEvent && !element.Distribution.NeverFails)
            .Select(element => LogOfLife(element.Distribution)).Where(double.IsFinite).ToList();

        // The slow onward events of a collapsed module would stretch the range to no purpose.
        var earliest = lives.Count == 0 ? 0 : (int)Math.Floor(Math.Clamp(-Math.Log10(lives.Sum(life => Math.Pow(10, -life))), -290, 280));
        var latest = lives.Count == 0 ? 0 : (int)Math.Min(earliest + 16, Math.Ceiling(lives.Max()) + 1);
        return [.. Enumerable.Range(earliest, Math.Max(1, latest - earliest + 1)).Select(((Rational)10).Pow)];
    }

    private static double LogOfLife(Distribution distribution) => distribution switch
    {
        Distribution.Exponential(var rate) => -Math.Log10(rate.ToDouble()),
        Distribution.Erlang(var rate, var phases) => Math.Log10(phases / rate.ToDouble()),
        Distribution.Weibull(var scale, _) => Math.Log10(scale.ToDouble()),
        Distribution.LogNormal(var mean, _) => mean.ToDouble() / Math.Log(10),
        _ => double.NaN,
    };

    private static Evidence Shown(string measure, Rational? time, Rational one, Rational other)
    {
        var digits = 6;
        while (DecimalText.Round(one, digits - 1) == DecimalText.Round(other, digits - 1))
        {
            digits++;
        }

        return new(measure, time, DecimalText.Round(one, digits).ToString(), DecimalText.Round(other, digits).ToString());
    }

    private static string Unreliability(bool hasSpread, bool isWorst) =>
        hasSpread ? $"{(isWorst ? "worst" : "best")}-case unreliability" : "unreliability";

    /// <summary>The largest difference among the laws' exact values, which shows also a rare or a tiny change.</summary>
    private Evidence? Exactly((Law First, Law Second) laws, LawChains chains, List<Rational> times, out bool isComplete)
    {
        var mayBeRounded = allowRounding && (Rounding.MayHaveTouched(first) || Rounding.MayHaveTouched(second));
        var hasSpread = LawCurves.HasSpread(laws.First, chains) || LawCurves.HasSpread(laws.Second, chains);
        var best = (Evidence?)null;
        var largest = Resolution;
        isComplete = false;
        foreach (var (time, isWorst) in times.SelectMany(_ => hasSpread ? [true, false] : (bool[])[true], (time, isWorst) => (time, isWorst)))
        {
            var curves = new LawCurves(chains, budget, isWorst, time);
            if (curves.Failure(laws.First) is not { } one || curves.Failure(laws.Second) is not { } other)
            {
                return best;
            }

            var gap = one > other ? one - other : other - one;
            if (gap > largest && (!mayBeRounded || gap.ToDouble() > Plain * Math.Min(one.ToDouble(), (1 - one).ToDouble())))
            {
                best = Shown(Unreliability(hasSpread, isWorst), time, Cleaned(one), Cleaned(other));
                largest = gap;
            }
        }

        isComplete = true;
        return best;

        static Rational Cleaned(Rational value) => value < Resolution / (1L << 32) ? 0 : value;
    }

    private Evidence? Numerically(FaultTree[] trees, List<Rational> times)
    {
        foreach (var time in times)
        {
            var request = new ReliabilityRequest { Times = [time.ToDouble()] };
            var at = Array.ConvertAll(trees, tree => ReliabilityAnalysis.Analyze(tree, request, budget).Unreliability[0]);
            var hasSpread = at.Any(each => each.Min != each.Max);
            var error = at[0].Error + at[1].Error;
            if ((Apart(Unreliability(hasSpread, true), time, at[0].Max, at[1].Max, error)
                ?? Apart(Unreliability(hasSpread, false), time, at[0].Min, at[1].Min, error)) is { } evidence)
            {
                return evidence;
            }
        }

        if (trees.Any(tree => ReliabilityAnalysis.NegationBelowTop(tree) is not null))
        {
            return null;
        }

        var means = Array.ConvertAll(trees, tree => ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Mttf = true }, budget).Mttf!.Value);
        return Apart("shortest mean time to failure", null, means[0].Min, means[1].Min, means[0].Error + means[1].Error)
            ?? Apart("longest mean time to failure", null, means[0].Max, means[1].Max, means[0].Error + means[1].Error);
    }

    private static Evidence? Apart(string measure, Rational? time, double one, double other, double error)
    {
        if (double.IsInfinity(one) != double.IsInfinity(other))
        {
            return new(measure, time, one.ToString("G6", CultureInfo.InvariantCulture), other.ToString("G6", CultureInfo.InvariantCulture));
        }

        var isClear = Math.Abs(one - other) > (4 * error) + (10 * Plain * Math.Max(one, other));
        return isClear ? Shown(measure, time, Rational.FromDouble(one), Rational.FromDouble(other)) : null;
    }
}
