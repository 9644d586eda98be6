using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Analysis.Cuts;

/// <summary>How a figure stands to the top event's probability.</summary>
internal enum BoundKind
{
    Exact,
    Upper,
    Lower,

    /// <summary>It may lie on either side.</summary>
    Estimate,
}

/// <summary>The top event's probability by one method.</summary>
internal readonly record struct Bound(string Method, BoundKind Kind, double Value);

/// <summary>The classical approximations of a probability from all of its cut sets.</summary>
internal sealed class CutBounds(CutFamily family, CutWeights weights)
{
    private const double MostTerms = 1e9;

    /// <summary>Sets at least this likely are taken one by one, since the series for the logarithm converges slowly for them.</summary>
    private const double Likely = 0.25;

    public Bound RareEvent() => new("rare event", BoundKind.Upper, weights.PowerSum(1));

    /// <summary>One minus the product of the sets' complements, through log(1 - p) = -(p + p²/2 + ...), so that no set is listed.</summary>
    /// <remarks>It is a bound because monotone events are positively correlated. Implicants that exclude each other are not.</remarks>
    public Bound MinCut()
    {
        var kind = family.HasNegations ? BoundKind.Estimate : BoundKind.Upper;
        var likely = new List<double>();
        var log = 0.0;

        // The log of survival is at most minus the sum, and below -40 no double can tell the result from 1.
        if (weights.PowerSum(1) > 40)
        {
            return new Bound("min-cut", kind, 1);
        }

        for (var walk = new CutWalk(family, weights, Likely); walk.MoveNext();)
        {
            likely.Add(weights.Of(walk.Current));
            log += Math.Log(1 - likely[^1]);
        }

        var largest = Math.Min(Likely, Math.Exp(weights.Best[family.Root]));
        for (var power = 1; power == 1 || Math.Pow(largest, power - 1) > 1e-17; power++)
        {
            log -= (weights.PowerSum(power) - likely.Sum(probability => Math.Pow(probability, power))) / power;
        }

        return new Bound("min-cut", kind, EventLifetime.AfterHazard(-log).Failure);
    }

    /// <summary>The partial sums of inclusion-exclusion, which by Bonferroni's inequalities lie above and below in turn.</summary>
    public IEnumerable<Bound> InclusionExclusion(int depth)
    {
        var count = family.Count();
        depth = (int)BigInteger.Min(depth, BigInteger.Max(count, 1));
        var sums = depth == 1 ? [weights.PowerSum(1)] : IntersectionSums((double)count, depth);
        var total = 0.0;
        for (var level = 1; level <= depth; level++)
        {
            total += level % 2 == 1 ? sums[level - 1] : -sums[level - 1];
            var side = level % 2 == 1 ? BoundKind.Upper : BoundKind.Lower;
            var kind = level >= count ? BoundKind.Exact : side;
            yield return new Bound(FormattableString.Invariant($"inclusion-exclusion to depth {level}"), kind, total);
        }
    }

    /// <summary>For k from 1 to the depth, the sum over all choices of k sets of the probability that they all hold.</summary>
    private double[] IntersectionSums(double count, int depth)
    {
        for (var (level, choices) = (1, count); level <= depth; choices *= (count - level) / ++level)
        {
            if (choices > MostTerms)
            {
                throw new BudgetExceededException(
                    FormattableString.Invariant($"inclusion-exclusion has more than {MostTerms:0} terms at depth {level}; ask for a smaller depth"));
            }
        }

        var sets = new List<int[]>();
        for (var walk = new CutWalk(family); walk.MoveNext();)
        {
            sets.Add(walk.Current.ToArray());
        }

        var sums = new double[depth];
        var held = new int[(sets.SelectMany(set => set).Max() | 1) + 1];
        Extend(0, 0, 1);
        return sums;

        // The limit on terms keeps the depth below 30.
        void Extend(int first, int level, double probability)
        {
            var sum = 0.0;
            for (var index = first; index < sets.Count; index++)
            {
                family.Budget.Tick();
                var joint = probability;
                foreach (var literal in sets[index])
                {
                    if (held[literal]++ == 0)
                    {
                        joint *= held[literal ^ 1] > 0 ? 0 : weights.Of(literal);
                    }
                }

                sum += joint;
                if (level + 1 < depth && joint > 0)
                {
                    Extend(index + 1, level + 1, joint);
                }

                foreach (var literal in sets[index])
                {
                    held[literal]--;
                }
            }

            sums[level] += sum;
        }
    }
}
