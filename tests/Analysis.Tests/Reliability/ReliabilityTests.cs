using GalileoTools.Analysis.Reliability;
using GalileoTools.Markov;
using static GalileoTools.Support.Lines;

namespace GalileoTools.Analysis.Tests;

public class ReliabilityTests
{
    private const string Race = "r pand a b; f fdep s a b; s lambda=1 dorm=1; a lambda=0 dorm=1; b lambda=0 dorm=1;";

    private static readonly Budget Tight = new() { MaxStates = 200 };

    [Theory]
    [InlineData("lambda=1e-20", 1e-10, 1e-30)]
    [InlineData("lambda=1", 0.1, 0.095162581964040427)]
    [InlineData("lambda=1 phases=3", 6e-10, 3.5999999983800000e-29)]
    [InlineData("lambda=2 phases=2", 1, 0.59399415029016192)]
    [InlineData("rate=1e10 shape=3", 1, 1e-30)]
    [InlineData("mean=11 stddev=1", 1, 1.9106595744986757e-28)]
    [InlineData("prob=1e-30", 0, 1e-30)]
    public void EventsAreExactInTheirTails(string attributes, double time, double expected)
    {
        AssertClose(expected, At($"toplevel e; e {attributes} dorm=1;", time).Max, 1e-12);
        AssertClose(expected, At($"toplevel t; t not n; n not e; e {attributes} dorm=1;", time).Max, 1e-12);
    }

    [Fact]
    public void ASmallSurvivalKeepsItsDigitsUnderANegation() =>
        AssertClose(71 * Math.Exp(-70), At("toplevel t; t not g; g wsp a b; a lambda=1 dorm=0; b lambda=1 dorm=0;", 70).Max, 1e-9);

    [Theory]
    [InlineData("t and a b; a lambda=1e-9; b lambda=1e6;", 1e9)]
    [InlineData("t or a g; g and p b; p prob=0.3; b lambda=1e7; a lambda=1e-2;", 70 + (0.3 / (1e7 + 1e-2)))]
    [InlineData("t and a g; g or p b; p prob=0.999999999999; b lambda=1e-12; a lambda=1;", 2 - 1e-12)]
    [InlineData("t or a; a rate=2 shape=0.25;", 48)]
    [InlineData("t or a; a rate=1 shape=5000;", 0.999884596422001)]
    [InlineData("t or a; a mean=1 stddev=4;", 8103.0839275753840)]
    [InlineData("t or g c; g wsp a b; a lambda=1e-9; b lambda=1e6 dorm=0; c lambda=1e-9;", 5e8 + 5e-7)]
    [InlineData("t or a p; p prob=1; a lambda=1;", 0)]
    [InlineData("t and a p; p prob=0.999999999999999999999999; a lambda=1;", double.PositiveInfinity)]
    [InlineData("t and g c; g pand a b; a lambda=1e9; b lambda=1e-9; c lambda=1;", double.PositiveInfinity)]
    public void MeansHoldOverWidelySpreadScales(string lines, double expected)
    {
        var mean = ReliabilityAnalysis.Analyze(Trees.Parse($"toplevel t; {lines}"), new ReliabilityRequest { Mttf = true }, Tight).Mttf!.Value;
        AssertClose(expected, mean.Max, 1e-9);
        Assert.InRange(mean.Error, double.IsFinite(expected) ? Math.Abs(mean.Max - expected) : 0, 2e-9 * expected);
    }

    [Fact]
    public void AnInfiniteMeanSurvivesUnderflow()
    {
        var text = $"toplevel t; t or {Each(1200, "g#")}; {Each(1200, "g# pand a# b#; a# lambda=1; b# lambda=1;")}";
        Assert.Equal(double.PositiveInfinity, ReliabilityAnalysis.Analyze(Trees.Parse(text), new ReliabilityRequest { Mttf = true }, Tight).Mttf!.Value.Min);
    }

    [Fact]
    public void IndependentInputsStayOutOfTheChain()
    {
        // Two gates that share a cold spare last for two failures at the rate 2. Each other input lasts for two at its own rate.
        var others = Each(30, "g# wsp a# b#; a# lambda=0.0# dorm=0; b# lambda=0.0# dorm=0;");
        var text = $"toplevel t; t or x {Each(30, "g#")} y; x wsp p s; y wsp q s; p lambda=1; q lambda=1; s lambda=1 dorm=0; {others}";
        var survival = Enumerable.Range(10, 30).Aggregate(3 * Math.Exp(-2), (product, k) => product * Math.Exp(-k / 1000.0) * (1 + (k / 1000.0)));
        AssertClose(1 - survival, At(text, 1).Max, 1e-11);
    }

    [Fact]
    public void ACommonCauseAndExclusiveModesNeedNoProduct()
    {
        // Each of 20 switches sticks in one of two positions, and the cause c sticks every one in the first.
        var switches = Each(20, "m# mutex l# r#; l# lambda=1; r# lambda=2; x# lambda=0; g# or l# x#;");
        var text = $"toplevel t; t or left right; left and {Each(20, "g#")}; right and {Each(20, "r#")}; f fdep c {Each(20, "x#")}; c lambda=1e-6; {switches}";
        var (stuck, cause) = (1 - Math.Exp(-3), 1e-6 - 5e-13);
        AssertClose(cause + ((1 - cause) * (Math.Pow(stuck / 3, 20) + Math.Pow(2 * stuck / 3, 20))), At(text, 1).Max, 1e-10);
    }

    [Fact]
    public void ANegationSwapsTheBestAndTheWorstCase()
    {
        var at = At($"toplevel t; t and n e; n not r; e prob=0.5; {Race}", 2);
        AssertClose(0.5 * Math.Exp(-2), at.Min, 1e-8);
        AssertClose(0.5, at.Max, 1e-8);
    }

    [Fact]
    public void UnderAnXorTheChoiceFollowsTheOtherInput()
    {
        // The coin is seen before the race, so once the trigger has failed the top can be made to fail, or not to, at will.
        var at = At($"toplevel t; t xor r e; e prob=0.5; {Race}", 2);
        AssertClose(0.5 * Math.Exp(-2), at.Min, 1e-8);
        AssertClose(1 - (0.5 * Math.Exp(-2)), at.Max, 1e-8);
    }

    [Fact]
    public void FixedProbabilitiesRaceAcrossModules()
    {
        const string Text = "toplevel t; t pand x y; x or a c; y or b d; b prob=0.5; a prob=0.2; c lambda=1; d lambda=1;";
        Assert.Equal((0, 0.1), (At(Text, 0).Min, At(Text, 0).Max));
        Assert.Equal(0, At(Text, 0, Races.First).Max);
        Assert.Equal(0.1, At(Text.Replace("b prob=0.5; a prob=0.2;", "a prob=0.2; b prob=0.5;", StringComparison.Ordinal), 0, Races.First).Min);
    }

    [Fact]
    public void ARivalMayTakeASpareThatCanNoLongerFail()
    {
        // The top lasts only if its gate claims the spare first, and the spare's events fail in the wrong order.
        const string Text = "toplevel t; t wsp p g; rival wsp q g; g pand a b; p lambda=1; q lambda=1; a lambda=1; b lambda=1;";
        AssertClose(0.75, At(Text, 100).Max, 1e-10);
    }

    [Fact]
    public void ATransientFailureCountsOnlyIfItFailsTheTop()
    {
        // So a must come first, and the tree is two stages in a row.
        var tree = Trees.Parse("toplevel t; t and a b; a lambda=1; b lambda=2;");
        var b = tree.IndexOf("b");
        tree = tree.With(tree.Elements.SetItem(b, tree[b] with { Details = new ElementDetails { IsTransient = true } }), tree.Top);
        AssertClose(1.5, ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Mttf = true }, Tight).Mttf!.Value.Max, 1e-12);
    }

    [Theory]
    [InlineData("t or x y; x wsp p a b c; y wsp q a b c;")]
    [InlineData("t and x y; x wsp p a b; y wsp q b c;")]
    [InlineData("t and x y; x wsp p a b c; y wsp q c b a;")]
    [InlineData("t pand x q; x wsp p a b c; f fdep b q;")]
    public void LikeSparesAgreeWithThePlainChain(string gates)
    {
        var tree = Trees.Parse($"toplevel t; {gates} p lambda=2; q lambda=3; a lambda=1 dorm=0.5; b lambda=1 dorm=0.5; c lambda=1 dorm=0.5;");
        var expected = new TransientSolver(PlainChain.Of(tree, Races.Open), () => { }).At(1, out _)[1];
        AssertClose(expected, ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [1] }, Budget.Default).Unreliability[0].Max, 1e-12);
    }

    private static UnreliabilityAt At(string text, double time, Races races = Races.Open) =>
        ReliabilityAnalysis.Analyze(Trees.Parse(text), new ReliabilityRequest { Times = [time], Races = races }, Tight).Unreliability[0];

    private static void AssertClose(double expected, double actual, double relative) =>
        Assert.True(expected == actual || Math.Abs(expected - actual) <= relative * Math.Min(expected, actual), $"expected {expected}, got {actual}");
}
