using System.Numerics;
using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Tests;

public class CutSetTests
{
    private static readonly Lazy<List<(RandomStaticTree Sample, List<Implicant> Expected)>> Samples =
        new(() => [.. Enumerable.Range(0, 1000).Select(seed => new RandomStaticTree(seed, 7)).Select(sample => (sample, BruteForce(sample)))]);

    [Fact]
    public void CutSetsAndPrimeImplicantsMatchBruteForceShortestFirst()
    {
        foreach (var (sample, expected) in Samples.Value)
        {
            var cuts = CutSearch.Find(sample.Tree, new CutRequest(), Budget.Default);
            AssertSame(expected, cuts);
            Assert.Equal(expected.Select(cut => cut.Order).Order(), cuts.List().Select(cut => cut.Members.Length));
            Assert.Equal(expected.Exists(cut => cut.Failed != cut.Events) ? CutKind.PrimeImplicants : CutKind.Sets, cuts.Kind);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 0)]
    [InlineData(int.MaxValue, 0.007)]
    [InlineData(3, 1e-16)]
    public void FiltersAndRankingMatchBruteForce(int maxOrder, double cutoff)
    {
        var compared = 0;
        foreach (var (sample, all) in Samples.Value)
        {
            var request = new CutRequest { MaxOrder = maxOrder, Cutoff = cutoff, Time = 1 };
            var expected = all.FindAll(cut => cut.Order <= maxOrder && cut.Probability(sample) >= cutoff * (1 - 1e-13));
            if (all.Exists(cut => Math.Abs((cut.Probability(sample) / cutoff) - 1) is > 1e-14 and < 1e-11))
            {
                continue;
            }

            AssertSame(expected, CutSearch.Find(sample.Tree, request, Budget.Default));
            var top = CutSearch.Find(sample.Tree, request with { Top = 4 }, Budget.Default).List().ToList();
            Assert.Equal(Math.Min(4, expected.Count), expected.Intersect(top.Select(Implicant.Of)).Count());
            foreach (var (probability, cut) in expected.Select(cut => cut.Probability(sample)).OrderDescending().Zip(top))
            {
                sample.AssertClose(probability, cut.Probability!.Value);
            }

            compared++;
        }

        Floors.AssertCompared(compared, floor: 950);
    }

    [Fact]
    public void TheGateByGateMethodMatchesBruteForce()
    {
        foreach (var (seed, (sample, all)) in Samples.Value.Index().Where(each => each.Index % 3 != 1))
        {
            var tree = StaticEquivalent.Of(sample.Tree)!;
            var ((circuit, leaves), order, found) = (TreeCircuit.Of(tree, tree.Top, null), 1 + (seed % 4), new List<Implicant>());
            for (var walk = new CutWalk(ShortCuts.Of(circuit, leaves, order, new DiagramBudget(Budget.Default, ""))); walk.MoveNext();)
            {
                found.Add(Implicant.Of(new Cut(walk.Current.ToArray(), null)));
            }

            Assert.Equal(all.Where(cut => cut.Order <= order).Order(), found.Order());
        }
    }

    [Fact]
    public void BoundsMatchTheirDefinitionsAndLieOnTheSideThatTheyClaim()
    {
        foreach (var (sample, all) in Samples.Value.Where(each => each.Expected.Count is > 0 and < 12).AtLeast(800))
        {
            var bounds = CutSearch.Find(sample.Tree, new CutRequest { Time = 1, MaxOrder = 1 }, Budget.Default).Bounds(12);
            var (exact, sum) = (sample.Mean(state => sample.Fails(state) ? 1 : 0), all.Sum(cut => cut.Probability(sample)));
            sample.AssertClose(sum, bounds[1].Value);
            sample.AssertClose(all.Aggregate(0.0, (union, cut) => union + ((1 - union) * cut.Probability(sample))), bounds[2].Value);
            Assert.Equal(BoundKind.Exact, bounds[^1].Kind);
            foreach (var (_, kind, value) in bounds.Where(bound => bound.Kind is not BoundKind.Estimate))
            {
                sample.AssertClose(exact, kind is BoundKind.Upper ? Math.Min(value, exact) : kind is BoundKind.Lower ? Math.Max(value, exact) : value);
            }
        }
    }

    [Fact]
    public void TheMinCutFormulaIsNoBoundForImplicantsThatExcludeEachOther()
    {
        var bounds = CutSearch.Find(Trees.Parse("toplevel top; top xor a b; a prob=0.5; b prob=0.5;"), new CutRequest { Time = 1 }, Budget.Default).Bounds(0);
        Assert.Equal(0.5, bounds[0].Value);
        Assert.Equal(1 - (0.75 * 0.75), bounds[2].Value, 1e-14);
        Assert.Equal(BoundKind.Estimate, bounds[2].Kind);
    }

    [Fact]
    public void CountingAndRankingNeedNoListing()
    {
        var groups = Enumerable.Range(0, 100).ToList();
        var lines = groups.Select(i => $"g{i} or a{i} b{i} c{i}; a{i} prob=0.1; b{i} prob=0.5; c{i} prob={(i == 7 ? "0.4" : "0.2")};");
        var tree = Trees.Parse($"toplevel top; top and {string.Join(' ', groups.Select(i => $"g{i}"))}; {string.Concat(lines)}");
        var cuts = CutSearch.Find(tree, new CutRequest { Time = 1, Top = 2 }, Budget.Default);
        Assert.Equal(BigInteger.Pow(3, 100), cuts.Count());
        Assert.Equal([1, 0.8], cuts.List().Select(cut => Math.Round(cut.Probability!.Value * Math.Pow(2, 100), 10)));
    }

    private static void AssertSame(List<Implicant> expected, CutSearch cuts)
    {
        Assert.Equal(expected.Order(), cuts.List().Select(Implicant.Of).Order());
        Assert.Equal(expected.Count, cuts.Count());
    }

    /// <summary>Of all partial states that force the top event, those from which no event can be left out.</summary>
    private static List<Implicant> BruteForce(RandomStaticTree sample)
    {
        var (forcing, all) = (new HashSet<Implicant>(), (1 << sample.EventCount) - 1);
        for (var events = all; events >= 0; events--)
        {
            var open = ~events & (events + 1) & all;
            foreach (var failed in sample.States.Where(state => (state & ~events) == 0))
            {
                if (open == 0 ? sample.Fails(failed) : forcing.Contains(new(events | open, failed)) && forcing.Contains(new(events | open, failed | open)))
                {
                    forcing.Add(new Implicant(events, failed));
                }
            }
        }

        var bits = Enumerable.Range(0, sample.EventCount).Select(bit => 1 << bit).ToList();
        return [.. forcing.Where(cut => !bits.Exists(bit => (cut.Events & bit) != 0 && forcing.Contains(new(cut.Events & ~bit, cut.Failed & ~bit))))];
    }

    /// <summary>A bit for each event that it speaks of, and for each of those that has failed.</summary>
    private readonly record struct Implicant(int Events, int Failed) : IComparable<Implicant>
    {
        public int Order => int.PopCount(Events);

        public static Implicant Of(Cut cut) =>
            new(cut.Members.ToArray().Sum(member => 1 << (member >> 1)), cut.Members.ToArray().Sum(member => (~member & 1) << (member >> 1)));

        public double Probability(RandomStaticTree sample) => sample.Weight(Failed, ~Events);

        public int CompareTo(Implicant other) => (Events, Failed).CompareTo((other.Events, other.Failed));
    }
}
