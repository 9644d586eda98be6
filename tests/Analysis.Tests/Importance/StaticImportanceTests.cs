using GalileoTools.Analysis.Importance;

namespace GalileoTools.Analysis.Tests;

public class StaticImportanceTests
{
    private static readonly Lazy<List<RandomStaticTree>> Samples = new(() => [.. Enumerable.Range(0, 600).Select(seed => new RandomStaticTree(seed, 7))]);

    [Fact]
    public void EveryMeasureMatchesBruteForceDownToTheSmallestProbabilities()
    {
        foreach (var sample in Samples.Value)
        {
            var top = sample.Mean(state => Value(sample, state));
            foreach (var measures in TreeImportance.Of(sample.Tree, 1, Budget.Default).Events.AtLeast(sample.EventCount))
            {
                var (bit, chance) = (1 << measures.Element, sample.Weight(1 << measures.Element, ~(1 << measures.Element)));
                var (birnbaum, scale) = (sample.Mean(state => Step(sample, state, bit), bit), sample.Mean(state => Math.Abs(Step(sample, state, bit)), bit));
                sample.AssertClose(birnbaum, measures.Birnbaum, scale);
                sample.AssertClose(chance * birnbaum / top, measures.FussellVesely, chance * scale / top);
                sample.AssertClose(sample.Mean(state => Value(sample, state | bit), bit) / top, measures.Raw);
                sample.AssertClose(top / sample.Mean(state => Value(sample, state), bit), measures.Rrw);
            }
        }
    }

    /// <summary>The prime implicants are found by trying every partial assignment, as a mask of the events that it fixes and their values.</summary>
    [Fact]
    public void CutSetFussellVeselyMatchesBruteForce()
    {
        var (compared, aboveCriticality) = (0, 0);
        foreach (var sample in Samples.Value.Take(300))
        {
            var cubes = sample.States.SelectMany(mask => sample.States.Where(values => (values & ~mask) == 0), (mask, values) => (mask, values));
            var implicants = cubes.Where(cube => sample.States.All(state => (state & cube.mask) != cube.values || sample.Fails(state))).ToHashSet();
            var bits = Enumerable.Range(0, sample.EventCount).Select(index => 1 << index).ToList();
            var primes = implicants.Where(cube => !bits.Any(bit => (cube.mask & bit) != 0 && implicants.Contains((cube.mask & ~bit, cube.values & ~bit))));
            var importance = TreeImportance.Of(sample.Tree, 1, Budget.Default);
            foreach (var measures in importance.Events)
            {
                var holding = primes.Where(cube => (cube.values >> measures.Element & 1) == 1).ToList();
                var union = sample.Mean(state => holding.Exists(cube => (state & cube.mask) == cube.values) ? 1 : 0);
                var share = importance.CutSets.Value.Values[measures.Element];
                sample.AssertClose(union / sample.Mean(state => Value(sample, state)), share);
                compared++;
                aboveCriticality += share > 1.01 * Math.Abs(measures.Criticality) ? 1 : 0;
            }
        }

        Floors.AssertCompared(compared, floor: 1000);
        Floors.AssertCompared(aboveCriticality, floor: 100);
    }

    [Fact]
    public void TheCoherenceCheckMatchesBruteForce()
    {
        foreach (var sample in Samples.Value)
        {
            var (coherence, events) = (StaticStructure.Of(sample.Tree, Budget.Default)!.Coherence(), Enumerable.Range(0, sample.EventCount).ToList());
            Assert.Equal(events.Where(each => TrendOf(sample, state => Step(sample, state, 1 << each)) is Trend.None), coherence.Irrelevant);
            Assert.Equal(events.Where(each => TrendOf(sample, state => Step(sample, state, 1 << each)).HasFlag(Trend.Falling)), coherence.Repairing);
        }
    }

    [Fact]
    public void SecondOrderImportanceAndTheComparisonMatchBruteForce()
    {
        var compared = 0;
        foreach (var sample in Samples.Value.Take(300))
        {
            var structure = StaticStructure.Of(sample.Tree, Budget.Default)!;
            foreach (var (first, second, joint) in JointImportance.OfAllPairs(structure, 1))
            {
                var (i, j, comparison) = (1 << first, 1 << second, EventComparison.Of(structure, first, second, 1));
                var (expected, scale) = (sample.Mean(Mixed, i | j), sample.Mean(state => Math.Abs(Mixed(state)), i | j));
                sample.AssertClose(expected, joint, scale);
                sample.AssertClose(expected, comparison.Joint, scale);
                Assert.Equal(TrendOf(sample, Mixed), comparison.Interaction);
                Assert.Equal(TrendOf(sample, state => Value(sample, (state | i) & ~j) - Value(sample, (state | j) & ~i)), comparison.Swap);
                var lead = sample.Mean(state => Step(sample, state, i), i) - sample.Mean(state => Step(sample, state, j), j);
                Assert.True(Math.Abs(lead) < 1e-12 || comparison.Verdict.HasFlag(lead > 0 ? Trend.Rising : Trend.Falling), sample.Text);

                // Q (FV(first) - FV(second)) with the others at a corner, where p of each is the weight of its own bit.
                var (p, q) = (sample.Weight(i, ~i), sample.Weight(j, ~j));
                Assert.Equal(TrendOf(sample, state => Math.Sign(Lead(state & ~i & ~j))), comparison.FussellVesely);
                var gap = (p * sample.Mean(state => Step(sample, state, i), i)) - (q * sample.Mean(state => Step(sample, state, j), j));
                Assert.True(Math.Abs(gap) < 1e-12 || comparison.FussellVesely.HasFlag(gap > 0 ? Trend.Rising : Trend.Falling), sample.Text);
                compared++;

                double Lead(int state) => (p * Step(sample, state, i)) - (q * Step(sample, state, j));

                int Mixed(int state) => Step(sample, state | j, i) - Step(sample, state & ~j, i);
            }
        }

        Floors.AssertCompared(compared, floor: 1000);
    }

    private static int Value(RandomStaticTree sample, int state) => sample.Fails(state) ? 1 : 0;

    private static int Step(RandomStaticTree sample, int state, int bit) => Value(sample, state | bit) - Value(sample, state & ~bit);

    private static Trend TrendOf(RandomStaticTree sample, Func<int, int> change) =>
        sample.States.Select(change).Aggregate(Trend.None, (trend, value) => trend | (value > 0 ? Trend.Rising : value < 0 ? Trend.Falling : Trend.None));
}
