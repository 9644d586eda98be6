using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;
using MathNet.Numerics.Distributions;

namespace GalileoTools.Analysis.Tests;

public class StaticRegionTests
{
    [Theory]
    [InlineData(8, 1500)]
    [InlineData(13, 40)]
    public void FailureAndSurvivalMatchBruteForceInRelativeTerms(int mostEvents, int trees)
    {
        foreach (var sample in Enumerable.Range(0, trees).Select(seed => new RandomStaticTree(seed, mostEvents)))
        {
            var chance = Evaluate(StaticEquivalent.Of(sample.Tree)!);
            sample.AssertClose(sample.Mean(state => sample.Fails(state) ? 1 : 0), chance.Failure);
            sample.AssertClose(sample.Mean(state => sample.Fails(state) ? 0 : 1), chance.Survival);
        }
    }

    [Fact]
    public void EveryOrderHeuristicLeadsToTheSameFunction()
    {
        Func<Circuit, int[]>[] heuristics =
            [FamiliarOrder.Of, FlowOrder.Of, DepthFirstOrder.HeaviestFirst, DepthFirstOrder.LightestFirst, circuit =>
                ForceOrder.Improve(circuit, FlowOrder.Of(circuit))];
        var compared = 0;
        foreach (var sample in Enumerable.Range(0, 150).Select(seed => new RandomStaticTree(seed)))
        {
            var tree = StaticEquivalent.Of(sample.Tree)!;
            var (whole, leaves) = TreeCircuit.Of(tree, tree.Top, null);
            var circuit = CircuitCopy.Trim(whole);
            foreach (var heuristic in circuit.Count > 2 ? heuristics : [])
            {
                var build = new LayeredBuild(AndsOnly.Apply(circuit), [.. heuristic(circuit).Select(node => circuit[node].Parameter)], new LayerMemory());
                while (build.Result is null)
                {
                    build.Advance(3);
                }

                var (diagram, inputs) = build.Result;
                Assert.All(sample.States, state => Assert.Equal(sample.Fails(state) ? 1 : 0, inputs.Index().Aggregate(diagram.Root, (edge, input) =>
                    ((state >> leaves[input.Item]) & 1) == 1 ? diagram.Branches(edge, input.Index).High : diagram.Branches(edge, input.Index).Low)));
                compared++;
            }
        }

        Floors.AssertCompared(compared, floor: 120 * heuristics.Length);
    }

    [Fact]
    public void AWideVoteIsABinomialTail()
    {
        var events = Enumerable.Range(0, 3000).Select(index => $"e{index}").ToList();
        var tree = Trees.Parse($"toplevel top; top vot1000 {string.Join(' ', events)}; {string.Concat(events.Select(name => $"{name} prob=0.2;"))}");
        Assert.Equal(1, Evaluate(tree).Failure / Enumerable.Range(1000, 2001).Sum(count => Binomial.PMF(0.2, 3000, count)), 1e-8);
    }

    [Fact]
    public void ADeepChainWithoutModulesIsSolved()
    {
        // The top fails if two neighbours have. The recurrence follows the chance of no such pair, by the state of the last event.
        const int Length = 12_000;
        var lines = Enumerable.Range(1, Length).Select(i => $"g{i} or p{i} g{i - 1}; p{i} and e{i} e{i - 1}; e{i} prob=0.001;");
        var tree = Trees.Parse($"toplevel g{Length}; g0 prob=0; e0 prob=0.001; {string.Join('\n', lines)}");
        var (failed, working) = Enumerable.Range(1, Length).Aggregate((0.001, 0.999), (last, _) => (last.Item2 * 0.001, (last.Item1 + last.Item2) * 0.999));
        Assert.Equal(failed + working, Evaluate(tree).Survival, 1e-10);
        Assert.Equal(Length, CutSearch.Find(tree, new CutRequest(), Budget.Default).Count());
        Assert.Equal(2 * 0.001 * (failed + working), TreeImportance.Of(tree, 1, Budget.Default).Events[10].Birnbaum, 1e-5);
    }

    [Fact]
    public void LongChainsAndWideGatesOverASharedEventFitASmallBudget()
    {
        var (range, budget) = (Enumerable.Range(0, 12_000).ToList(), new Budget { MaxStates = 100_000 });
        var (gates, events) = (string.Join(' ', range.Select(i => $"g{i}")), string.Concat(range.Select(i => $"a{i} prob=0.5; b{i} prob=0.5;")));
        var wide = Trees.Parse($"toplevel top; top or {gates}; s prob=0.5; {events} {string.Concat(range.Select(i => $"g{i} 2of3 s a{i} b{i};"))}");
        var chain = Trees.Parse($"toplevel top; top and {gates}; g0 or a0 b0; {events} {string.Concat(range.Skip(1).Select(i => $"g{i} or g{i - 1} a{i};"))}");
        Assert.Equal(3 * range.Count, CutSearch.Find(wide, new CutRequest(), budget).Count());
        Assert.Equal(2, CutSearch.Find(chain, new CutRequest(), budget).Count());
    }

    [Fact]
    public void ADiagramPastTheBudgetNamesItsModule()
    {
        var random = new Random(1);
        var terms = Enumerable.Range(0, 400).Select(term => $"t{term} and e{term % 150} e{random.Next(150)} e{random.Next(150)};");
        var events = Enumerable.Range(0, 150).Select(index => $"e{index} prob=0.1;");
        var tree = Trees.Parse(
            $"toplevel tangle; tangle or {string.Join(' ', Enumerable.Range(0, 400).Select(term => $"t{term}"))}; {string.Concat([.. terms, .. events])}");
        var failure = Assert.Throws<BudgetExceededException>(() => StaticRegion.Compile(tree, tree.Top, null, new Budget { MaxStates = 1 }));
        Assert.Contains("\"tangle\"", failure.Message, StringComparison.Ordinal);

        // Short cut sets need no diagram of the whole.
        var pairs = tree.Elements.Where(gate => gate.Kind is ElementKind.And).Select(gate => gate.Inputs.Distinct().Order().ToList()).Where(set => set.Count == 2);
        Assert.Equal(pairs.DistinctBy(set => (set[0], set[1])).Count(), CutSearch.Find(tree, new CutRequest { MaxOrder = 2 }, new Budget { MaxStates = 1 }).Count());
    }

    [Theory]
    [InlineData("top pand a b;")]
    [InlineData("top csp a c;")]
    [InlineData("top hsp a b; other hsp x b; x lambda=1;")]
    [InlineData("top and a b; order seq a b;")]
    [InlineData("top or a; gate and a b; apart mutex gate x; x lambda=1;")]
    [InlineData("top and a; coin pdep=0.5 b a;")]
    [InlineData("top or x; x lambda=1 phases=2; link fdep a x;")]
    public void ATreeInWhichOrderMattersHasNoStaticEquivalent(string gates) =>
        Assert.Null(StaticEquivalent.Of(Trees.Parse($"toplevel top; {gates} a lambda=1 dorm=1; b lambda=2 dorm=1; c lambda=3 dorm=0;")));

    private static Chance Evaluate(FaultTree tree)
    {
        var region = StaticRegion.Compile(tree, tree.Top, null, Budget.Default);
        return region.Evaluate([.. region.Leaves.Select(leaf => EventLifetime.At(tree[leaf].Distribution, 1))]);
    }
}
