using GalileoTools.Analysis.Reliability;
using GalileoTools.Markov;
using GalileoTools.Parser;

namespace GalileoTools.Analysis.Tests;

/// <summary>Modules, cores, don't-care propagation, symmetry and skipped interleavings must all leave the plain chain's answer as it is.</summary>
public class ShortcutTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("GALILEO_SEEDS"), out var seeds) ? seeds : 300;

    [Theory]
    [InlineData("plain")]
    [InlineData("first")]
    [InlineData("negations")]
    [InlineData("simultaneous")]
    [InlineData("transient")]
    public void TangledTreesAgreeWithTheirPlainChains(string variant)
    {
        var races = variant == "first" ? Races.First : Races.Open;
        var compared = 0;
        foreach (var (text, read) in TangledTrees.Valid(Seeds, variant == "negations", new ReadOptions { SimultaneousDependencies = variant == "simultaneous" }))
        {
            var tree = variant == "transient" ? WithTransient(read, "T") : read;
            if (PlainOrNull(tree, races) is not { } plain)
            {
                continue;
            }

            var result = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [0, 0.7], Mttf = variant != "negations", Races = races }, Budget.Default);
            var whole = ChainBuilder.Build(tree, Budget.Default, races);
            foreach (var greatest in (bool[])[false, true])
            {
                foreach (var at in result.Unreliability)
                {
                    var expected = Unreliability(plain, at.Time, greatest);
                    AssertClose(expected, greatest ? at.Max : at.Min, text);
                    AssertClose(expected, Unreliability(whole, at.Time, greatest), text);
                }

                if (result.Mttf is var (min, max, _))
                {
                    AssertClose(Expectation.TimeToFailure(plain, greatest).Mean, greatest ? max : min, text);
                }
            }

            Assert.True(plain.HasRace || plain.Count == whole.Count, $"the lumpings differ for\n{text}");
            compared++;
        }

        Assert.InRange(compared, Seeds / 4, Seeds);
    }

    private static FaultTree WithTransient(FaultTree tree, string name) =>
        tree.With(tree.Elements.SetItem(tree.IndexOf(name), tree[tree.IndexOf(name)] with { Details = new ElementDetails { IsTransient = true } }), tree.Top);

    /// <summary>Simultaneous dependencies can tie for a spare or meet a restriction, which has no meaning.</summary>
    private static MarkovChain? PlainOrNull(FaultTree tree, Races races)
    {
        try
        {
            return PlainChain.Of(tree, races);
        }
        catch (RefusalException) when (tree.SimultaneousDependencies)
        {
            return null;
        }
    }

    private static double Unreliability(MarkovChain chain, double time, bool greatest) => new RaceSolver(chain, 1, greatest, () => { }).At(time).Probability;

    private static void AssertClose(double expected, double actual, string text) =>
        Assert.True(expected == actual || Math.Abs(expected - actual) <= 3e-8 * Math.Min(expected, actual), $"expected {expected}, got {actual} for\n{text}");
}
