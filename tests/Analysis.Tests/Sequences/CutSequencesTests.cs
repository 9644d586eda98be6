using System.Numerics;
using System.Globalization;
using System.Text.Json;
using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Analysis.Tests;

public class CutSequencesTests
{
    [Theory]
    [InlineData("T pand A G; G pand B C; A lambda=1; B lambda=1; C lambda=1;", "A B C|B A C")]
    [InlineData("T csp A B; A lambda=1; B lambda=1 dorm=0;", "A B")]
    [InlineData("T wsp A B; A lambda=1; B lambda=1 dorm=0.5;", "A B|B A")]
    [InlineData("T csp A S; U csp B S; A lambda=1; B lambda=1; S lambda=1 dorm=0;", "A S|B A")]
    [InlineData("T pand A B; D fdep X A B; X lambda=1; A lambda=1; B lambda=1;", "A B|X")]
    [InlineData("T pand A X; D fdep X A; X lambda=1; A lambda=1;", "A X")]
    [InlineData("T or B; S seq A B; A lambda=1; B lambda=1;", "A B")]
    [InlineData("T and A P C; P prob=0.5; C prob=1; A lambda=1;", "P A")]
    [InlineData("T pand A B; A lambda=1; B lambda=0;", "")]
    [InlineData("T csp A B; A lambda=1 phases=3; B lambda=1 phases=2 dorm=0;", "A B")]
    public void SmallTreesHaveTheSequencesThatOneFindsByHand(string gates, string expected) => Assert.Equal(expected, string.Join('|', Listed(Trees.Parse($"toplevel T; {gates}"))));

    [Fact]
    public void AModuleThatFewerFailuresFailSoonerIsNotTakenAsOneEvent()
    {
        // Y alone fails M, but then too early for the PAND, so X Y A Z is minimal although X Y Z is not minimal for M.
        var tree = Trees.Parse("toplevel T; T pand A M; M or G H; G por Y X; H and X Y Z; A lambda=1; X lambda=1; Y lambda=1; Z lambda=1;");
        Assert.Equal(["A Y", "X Y A Z"], Listed(tree));
    }

    [Fact]
    public void SequencesAreCountedWithoutListing()
    {
        // In each cascade, eight events fail in any order and then one of four.
        var cascades = Search(Trees.Load(Places.InRoot("examples/cascaded-pand.dft")), new());
        Assert.Equal(2 * 40320 * 4, cascades.Count());

        var gates = string.Concat(Enumerable.Range(0, 20).Select(pair => $"G{pair} pand A{pair} B{pair}; A{pair} lambda=1; B{pair} lambda=1;"));
        var pairs = Search(Trees.Parse($"toplevel T; T and {string.Join(' ', Enumerable.Range(0, 20).Select(pair => $"G{pair}"))}; {gates}"), new());
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Factorial(new BigInteger(40)) >> 20, pairs.Count());
        Assert.Equal(40, pairs.List().First().Members.Length);
    }

    [Fact]
    public void ASequenceHasTheProbabilityOfItsOrder()
    {
        var (one, two) = (Math.Exp(-1), Math.Exp(-2));
        Assert.Equal(1 - two - (2 * (1 - Math.Exp(-3)) / 3), First("T pand A B; A lambda=1; B lambda=2;"), 1e-14);
        Assert.Equal(1 - (2 * one), First("T csp A B; A lambda=1; B lambda=1 dorm=0;"), 1e-14);
        Assert.Equal(0.3 * (1 - two), First("T or A; D pdep=0.3 X A; A lambda=0; X lambda=2;"), 1e-10);
        Assert.Equal(0.25 * (1 - one), First("T pand P A; P prob=0.25; A lambda=1;"), 1e-10);
        Assert.Equal((1 - one) * (1 - one) / 2, First("T pand A B; A rate=1 shape=0.5; B rate=1 shape=0.5;"), 1e-10);
        Assert.Equal(0.5, First("T pand A B; A lambda=1000; B lambda=1000;"), 1e-10);

        static double First(string gates) => Search(Trees.Parse($"toplevel T; {gates}"), new() { Time = 1 }).List().First().Probability!.Value;
    }

    [Fact]
    public void ASequenceThatARaceDecidesHasNoProbability()
    {
        var tree = Trees.Parse("toplevel T; T pand A B; D fdep X A B; X lambda=1; A lambda=1; B lambda=1;");
        Assert.Null(Search(tree, new() { Time = 1 }).List().First().Probability);
        Assert.Throws<RefusalException>(() => Search(tree, new() { Time = 1, Top = 1 }).List());
    }

    [Theory]
    [InlineData("hcas", 1000)]
    [InlineData("mcs", 100)]
    [InlineData("hecs", 2000)]
    [InlineData("worked-rewrite", 1)]
    public void TheMostLikelyAreTheFirstOfAllByProbability(string example, double time)
    {
        var tree = Trees.Load(Places.InRoot($"examples/{example}.dft"));
        var all = Probabilities(new() { Time = time }).OrderDescending().ToList();
        Assert.Equal(all.Take(7), Probabilities(new() { Time = time, Top = 7 }));
        Assert.Equal(all.Where(probability => probability >= all[2]), Probabilities(new() { Time = time, Cutoff = all[2] }).OrderDescending());

        IEnumerable<double> Probabilities(CutRequest request) => Search(tree, request).List().Select(cut => cut.Probability!.Value);
    }

    [Fact]
    public void ANegationAndASpentBudgetAreNamed()
    {
        var negated = Trees.Parse("toplevel T; T and N G; N not C; G pand A B; A lambda=1; B lambda=1; C lambda=1;");
        Assert.Contains("\"N\"", Assert.Throws<RefusalException>(() => Search(negated, new())).Message, StringComparison.Ordinal);
        Assert.Throws<BudgetExceededException>(() => new SequenceCuts(Trees.Load(Places.InRoot("examples/mcs.dft")), new(), new Budget { MaxStates = 20 }));
    }

    [TheoryNeeding("python3")]
    [InlineData("static priority spares")]
    [InlineData("constants fdep fdep-priority fdep-spares restrictions everything")]
    public void RandomTreesAgreeWithBruteForce(string families)
    {
        var count = Environment.GetEnvironmentVariable("GALILEO_RANDOM_TREES") ?? "48";
        var lines = Outside.Python([Places.InRoot("tests/Analysis.Tests/Sequences/brute_force.py"), count, .. families.Split(' ')]).Succeeded();
        Assert.All(lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).AtLeast(int.Parse(count, CultureInfo.InvariantCulture)), line =>
        {
            using var entry = JsonDocument.Parse(line);
            var tree = Trees.Parse(entry.RootElement.GetProperty("tree").GetString()!);
            var expected = entry.RootElement.GetProperty("sequences").EnumerateArray().Select(sequence => sequence.GetString()!).ToList();
            Assert.Equal(expected, Listed(tree));
            Assert.Equal(expected.Count, Search(tree, new()).Count());
            Assert.Equal(expected.Where(sequence => sequence.Count(' ') < 2), Listed(tree, maxOrder: 2));
        });
    }

    private static SequenceCuts Search(FaultTree tree, CutRequest request) => new(tree, request, Budget.Default);

    private static List<string> Listed(FaultTree tree, int maxOrder = int.MaxValue) =>
        [.. Search(tree, new() { MaxOrder = maxOrder }).List()
            .Select(cut => string.Join(' ', cut.Members.ToArray().Select(literal => tree[literal / 2].Name))).Order(StringComparer.Ordinal)];
}
