using GalileoTools.Storm;

namespace GalileoTools.Exporters.Tests;

public sealed class StormWriterTests
{
    private const string Events = "A lambda=1 dorm=0.5; B lambda=1 dorm=0.5; C lambda=2; S lambda=3 dorm=0; T lambda=0.5;";

    /// <summary>Trees that the writer has to respell.</summary>
    private static readonly string[] Hazardous =
    [
        "Top and L R; L wsp A S; R wsp B S; Link fdep T A B S;",
        "Top and L R; L wsp A S; R wsp B S; Q1 seq T A; Q2 seq C B;",
        "Top and L R; L wsp GA S; R wsp GB S; GA or A; GB or B; F1 fdep GA C; F2 fdep GB S; F3 fdep T C;",
        "Top and L R; L wsp E F S; R wsp G H S; E lambda=1 phases=2; F lambda=2 phases=2 dorm=0; G lambda=1 phases=2; H lambda=2 phases=2 dorm=0;",
        "Top and L R; L wsp A E; R wsp B F; Link fdep T A B; E lambda=2 dorm=0.5; F lambda=2 dorm=0.5;",
        "Top and A C; Q seq A B C T;",
        "Top or G T; G and A B; H or A C; Q seq H G C T;",
        "Top or A C; G or A B; Q seq G G C B G;",
        "Top and P C S; P pand A B; F1 fdep T A C; F2 fdep T S B;",
        "Top and P C S; P pand A B; F1 pdep=0.5 T C A; F2 fdep T S B;",
    ];

    [Fact]
    public void LeavesNoHazardAndIsThenAtRest() => Assert.All(Hazardous, statements =>
    {
        var tree = Trees.Parse($"toplevel Top; {statements} {Events}");
        var text = Formats.Write("storm", tree);

        Assert.NotEqual(Formats.Write("galileo", tree), text);
        Assert.Empty(StormHazards.Find(Trees.Parse(text), Budget.Default));
        Assert.Equal(text, Formats.Write("storm", Trees.Parse(text)));
    });

    /// <summary>A kept primary must still fail with the trigger, and a priority gate could tell in which step it does.</summary>
    [Theory]
    [InlineData("Top and L R;", "L", true)]
    [InlineData("Top and L R;", "A", false)]
    [InlineData("Top pand G C; G and L R;", "L", false)]
    public void ACommonCauseOfTwinPrimariesBecomesGatesWhereNothingCanTell(string top, string kept, bool becomesGates)
    {
        var tree = Trees.Parse($"toplevel Top; {top} L wsp A E; R wsp B F; Link fdep T A B; E lambda=2 dorm=0.5; F lambda=2 dorm=0.5; {Events}");

        Assert.Equal(becomesGates, StormWriter.Prepare(tree, [kept], Budget.Default).Tree.IndexOf("Link") < 0);
    }

    [FactNeeding("python3")]
    public void RespellingKeepsTheTimeToFailure()
    {
        using var scratch = new Scratch();
        foreach (var (index, statements) in Hazardous.Index())
        {
            scratch.Write($"out/{index}.dft", Formats.Write("storm", Trees.Load(scratch.Write($"in/{index}.dft", $"toplevel Top; {statements} {Events}"))));
        }

        Formats.AssertAgreement("compare_trees.py", scratch["in"], scratch["out"], atLeast: Hazardous.Length);
    }

    [Theory]
    [InlineData("1", "3", "1/3")]
    [InlineData("999999999999999998", "999999999999999999", "999999999999999998/999999999999999999")]
    [InlineData("1", "3000000000000000000", "3.3333333333333333e-19")]
    [InlineData("1234567890123456789012345", "1e25", "0.1234567890123456789012345")]
    public void WritesAComputedRateExactlyOrTo17Digits(string numerator, string denominator, string expected)
    {
        var tree = new FaultTree([Element.Event("A", new Distribution.Exponential(Rational.Parse(numerator) / Rational.Parse(denominator)))], 0);

        Assert.Contains($"lambda={expected} ", Formats.Write("storm", tree));
    }

    [Fact]
    public void SetsADormancyAboveOneThatCannotMatter()
    {
        var export = Formats.Prepare("storm", new FaultTree([Element.Event("A", new Distribution.Exponential(1), 3)], 0));

        Assert.True(export.Tree[0].Dormancy.IsOne);
        Assert.Equal("GAL1202", Assert.Single(export.Warnings).Code);
    }

    [Theory]
    [InlineData("storm")]
    [InlineData("dftcalc")]
    [InlineData("json")]
    [InlineData("openpsa")]
    public void WritesAChainDeeperThanTheStack(string format)
    {
        const int Depth = 50_000;
        var gates = Enumerable.Range(0, Depth).Select(index => new Element($"g{index}", ElementKind.Or, [index + 1, Depth]));

        Assert.Contains($"\"g{Depth - 1}\"", Formats.Write(format, new FaultTree([.. gates, Element.Event("a", new Distribution.Exponential(1))], 0)));
    }
}
