using static GalileoTools.Support.Lines;

namespace GalileoTools.Markov.Tests;

public class ChainBuilderTests
{
    private static readonly Budget Tight = new() { MaxStates = 1_500 };

    [Fact]
    public void KeepsRatesExactAndParametersOpen()
    {
        var chain = Build("param x; toplevel t; t or a b c; a lambda=0.1 dorm=1; b lambda=0.2 dorm=1; c lambda=2*x dorm=1;");
        var step = Assert.Single(chain[chain.Start].ToArray());
        Assert.Equal((MarkovChain.Failed, "0.3+2*x"), (step.Target, chain.WeightOf(step).ToString()));
    }

    [Fact]
    public void TreesThatBehaveAlikeGetOneNumber()
    {
        var lumping = new Lumping();
        var hot = Start("toplevel t; t and a b; a lambda=1 dorm=1; b lambda=1 dorm=1;");
        Assert.Equal(hot, Start("toplevel t; t wsp a b; a lambda=2 dorm=0; b lambda=1 dorm=0;"));
        Assert.NotEqual(hot, Start("toplevel t; t wsp a b; a lambda=2 dorm=0; b lambda=1.0000000000000000000001 dorm=0;"));

        int Start(string text) => Trees.Parse(text) is var tree ? new ChainBuilder(tree, lumping: lumping).Start(tree.Top, Tight) : -1;
    }

    [Fact]
    public void TwinsThatShareASpareAndATriggerAreFolded()
    {
        // The first gate to lose its primary takes the cold spare, so 31 failures are needed: one at the rate 30, then 30, 29 ... 1.
        var chain = Build(
            $"toplevel t; t and {Each(30, "g#")}; {Each(30, "g# wsp p# s; p# lambda=1 dorm=1;")} s lambda=1 dorm=0;");
        AssertMean((1.0 / 30) + Enumerable.Range(1, 30).Sum(count => 1.0 / count), chain);

        // The trigger ends the wait for the last of 30 events.
        var triggered = Build($"toplevel t; t and {Each(30, "p#")}; {Each(30, "p# lambda=1 dorm=1;")} f fdep s {Each(30, "p#")}; s lambda=1 dorm=1;");
        AssertMean(30.0 / 31, triggered);
    }

    [Fact]
    public void LikeWarmSparesAreCounted() => AssertMean(
        Enumerable.Range(0, 31).Sum(waiting => 1 / (1 + (0.5 * waiting))),
        Build($"toplevel t; t wsp p {Each(30, "s#")}; p lambda=1 dorm=1; {Each(30, "s# lambda=1 dorm=0.5;")}"));

    [Fact]
    public void DependentsThatCannotMeetAreNotInterleaved()
    {
        // Each dependent has a threshold of its own, so symmetry is of no help.
        var gates = Each(30, $"g# vot# {string.Join(' ', Enumerable.Repeat("p#", 40))}; p# lambda=0 dorm=1;");
        var chain = Build($"toplevel t; t pand s all; all and {Each(30, "g#")}; {gates} f fdep s {Each(30, "p#")}; s lambda=4 dorm=1;");
        AssertMean(0.25, chain);
    }

    [Theory]
    [InlineData("t pand a b;", true)]
    [InlineData("t or x y; x pand a b; y pand b a;", false)]
    [InlineData("t and x y; x wsp a c; y wsp b c;", false)]
    [InlineData("t wsp a c; y wsp b c;", true)]
    public void OnlyAnOrderThatMattersIsARace(string gates, bool isRace)
    {
        var tree = Trees.Parse($"toplevel t; {gates} f fdep s a b; s lambda=1 dorm=1; a lambda=1 dorm=1; b lambda=1 dorm=1; c lambda=1 dorm=0;");
        Assert.Equal(isRace, ChainBuilder.Build(tree, Tight).HasRace);
        Assert.False(ChainBuilder.Build(tree, Tight, Races.First).HasRace);
    }

    [Fact]
    public void NamesTheModuleThatIsTooLarge()
    {
        var failure = Assert.Throws<BudgetExceededException>(() => Build($"toplevel t; t pand a big; a lambda=1 dorm=1; big and {Each(20, "p#")}; {Each(20, "p# lambda=1.# dorm=1;")}"));
        Assert.Contains("\"big\"", failure.Message, StringComparison.Ordinal);
    }

    private static MarkovChain Build(string text) => ChainBuilder.Build(Trees.Parse(text), Tight);

    private static void AssertMean(double expected, MarkovChain chain)
    {
        Assert.False(chain.HasRace);
        Assert.Equal(expected, Expectation.TimeToFailure(chain, greatest: false).Mean, 1e-12);
    }
}
