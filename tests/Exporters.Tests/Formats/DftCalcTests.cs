using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Exporters.Tests;

public sealed class DftCalcTests
{
    /// <summary>
    /// DFTCalc's least and greatest unreliability at time 1 for each verified text in tests/snapshots/dftcalc, from the network that <c>dftcalc -x</c> writes.
    /// When such a text changes, run benchmarks/against_dftcalc.py on its tree again.
    /// </summary>
    private static readonly Dictionary<string, (double Min, double Max)> Recorded = new()
    {
        ["cold-spare-with-prob"] = (0.132120559, 0.132120559),
        ["harmless-probability"] = (0.632120559, 0.632120559),
        ["harmless-tie"] = (0.546572344, 0.546572344),
        ["input-twice-in-and"] = (0.399576401, 0.399576401),
        ["input-twice-in-vote"] = (0.632120559, 0.632120559),
        ["line-before-fdep"] = (0.402273411, 0.402273411),
        ["pand-in-a-cold-spare"] = (0.100353832, 0.100353832),
        ["phases-of-a-cold-spare"] = (0.300002264, 0.300002264),
        ["phases-of-a-dependent"] = (0.720171614, 0.720171614),
        ["por"] = (0.316737644, 0.316737644),
        ["primary-is-a-spare"] = (0.779116502, 0.779116502),
        ["race-for-a-spare"] = (0.689363810, 0.908604223),
        ["rival-without-a-parent"] = (0.497047736, 0.497047736),
        ["seq-with-a-dependent"] = (0.620542867, 0.620542867),
        ["spare-also-active"] = (0.399576401, 0.399576401),
        ["spare-gate-in-a-spare"] = (0.026861445, 0.026861445),
        ["spares"] = (0.650988998, 0.650988998),
        ["top-is-a-dependent"] = (0.864664717, 0.864664717),
        ["trigger-among-its-dependents"] = (0.632120559, 0.632120559),
        ["unused-gate-above-spare"] = (0.264241118, 0.264241118),
    };

    public static TheoryData<string> Snapshots =>
        new(Directory.GetFiles(Places.InRoot("tests/snapshots/dftcalc"), "*.dft").Select(path => Path.GetFileNameWithoutExtension(path)));

    [Theory]
    [MemberData(nameof(Snapshots))]
    public void DftCalcsValueForTheTextIsThatOfTheTree(string name)
    {
        var tree = Trees.Load(Places.InRoot($"tests/snapshots/dftcalc/{name}.dft"));
        var text = Formats.Write("dftcalc", tree);
        var back = Formats.Read("dftcalc", text);

        AssertUnreliability(Recorded[name], tree);
        AssertUnreliability(Recorded[name], back);
        Assert.Equal(text, Formats.Write("dftcalc", back));
    }

    [Theory]
    [InlineData("T or A P; P prob=0.5;", "prob= is no failure at time 0, so it cannot express \"P\"")]
    [InlineData("T and A B; F pdep=0.5 A B;", "no PDEP")]
    [InlineData("T and A B; M mutex A B;", "no MUTEX")]
    [InlineData("T or A W; W rate=1 shape=2;", "Weibull")]
    [InlineData("T wsp A S; Q seq B S; S lambda=1 dorm=0.5;", "seq")]
    [InlineData("T wsp A G; G and S P; S lambda=1 dorm=0.5; P prob=0.5;", "\"G\" would get a wrong rate")]
    [InlineData("T wsp A E; E lambda=1 phases=2 dorm=0.5;", "every phase")]
    [InlineData("T wsp A G; G and B S; F fdep S B; S lambda=1 dorm=0;", "trigger \"S\"")]
    [InlineData("T wsp A N; N wsp C S; R wsp B S; C lambda=1 dorm=0.5; S lambda=1;", "\"N\" claims a shared spare")]
    [InlineData("T or C; F fdep G C; G and A B; Q seq A B; C lambda=3;", "\"B_waits\" would be dormant when read back")]
    [InlineData("T pand G A; G or A B;", "\"T\" may fail from one cause")]
    [InlineData("T or G H; G wsp A R; H wsp R B; R lambda=1 repair=1;", "in use as the first input")]
    [InlineData("T pand G H; G or A R; H or B R; R lambda=1 repair=1;", "could not be shown to be harmless")]
    public void RefusesWhatDftCalcWouldGetWrong(string statements, string mention) =>
        Assert.Contains(mention, Assert.Throws<RefusalException>(() => Prepare(statements)).Message);

    [Fact]
    public void ATieAmongTooManyOrdersIsRefused()
    {
        var events = Enumerable.Range(0, 60).Select(number => $"E{number}").ToList();
        var definitions = string.Concat(events.Select(name => $"{name} lambda=1;"));

        var refusal = Assert.Throws<RefusalException>(() => Prepare($"T pand A G; G and A H; H vot30 A {string.Join(' ', events)}; {definitions}"));
        Assert.Contains("could not be shown to be harmless", refusal.Message);
    }

    [Theory]

    // DFTCalc's network has the rates 0.123457 and 1.3e-09 for the first two.
    [InlineData("T or A R; R lambda=1 repair=0.123456789;", "GAL1208")]
    [InlineData("T or A R; R lambda=1 repair=1.25e-9;", "GAL1208")]
    [InlineData("T or A R; R lambda=1 repair=0.123456;")]
    [InlineData("T or A; F fdep R A; R lambda=1 repair=2;", "GAL1209")]
    [InlineData("T and A R; F fdep B A; R lambda=1 repair=2;")]
    public void WarnsOfWhatGoesWrongUnderRepair(string statements, params string[] codes) =>
        Assert.Equal(codes, Prepare(statements).Warnings.Select(warning => warning.Code));

    [Theory]

    // At time 1, DFTRES's model has 0.632 where DFTCalc's network has 0.317.
    [InlineData("T por A B;", "\"T\" is a priority gate")]

    // 0.137 for 0.132.
    [InlineData("T wsp A G; G and P S; S lambda=1 dorm=0; P prob=0.5;", "\"G\" has prob=")]
    public void AdvisesAgainstDftresWhereAPartCanStopFailing(string statements, string mention) => Assert.Contains(mention, Prepare(statements).Advice);

    private static TreeExport Prepare(string statements) => Formats.Prepare("dftcalc", Trees.Parse($"toplevel T; A lambda=1; B lambda=2; {statements}"));

    private static void AssertUnreliability((double Min, double Max) expected, FaultTree tree)
    {
        var found = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [1] }, Budget.Default).Unreliability[0];

        Assert.Equal(expected.Min, found.Min, 1e-6);
        Assert.Equal(expected.Max, found.Max, 1e-6);
    }
}
