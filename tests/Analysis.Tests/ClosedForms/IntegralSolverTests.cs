using System.Globalization;
using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Analysis.Reliability;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace GalileoTools.Analysis.Tests;

public class IntegralSolverTests
{
    private const string ColdChain = "toplevel T; T csp A B C; A lambda=1; B lambda=1 dorm=0; C lambda=1 dorm=0;";

    [Theory]
    [InlineData(0.3, 1e-30)]
    [InlineData(0.3, 2)]
    [InlineData(0.3, 1e6)]
    [InlineData(2.5, 1e-3)]
    [InlineData(12, 1.9)]
    public void OneOfAllOrdersOfLikeEventsFailsAPand(double shape, double time)
    {
        var events = string.Concat("ABCD".Select(name => string.Create(CultureInfo.InvariantCulture, $"{name} rate=2 shape={shape};")));
        var failure = OneMinusExp(Math.Pow(time / 2, shape));
        AssertClose(Math.Pow(failure, 4) / 24, Solver($"toplevel T; T pand A B C D; {events}").At(time).Failure);
    }

    [Fact]
    public void APorOverProportionalHazardsFailsWithItsShareOfTheHazard()
    {
        // The hazards are sqrt(t) and sqrt(t) / 2.
        var solver = Solver("toplevel T; T por A B; A rate=1 shape=0.5; B rate=4 shape=0.5;");
        AssertClose(2.0 / 3 * (1 - Math.Exp(-4.5)), solver.At(9).Failure);
        AssertClose(1.0 / 3, solver.NeverFails);
    }

    [Fact]
    public void ASubmoduleEntersByItsOwnDensity()
    {
        const string Like = "mean=1 stddev=0.4";
        var failure = LogNormal.CDF(1, 0.4, 3);
        var vote = (3 * failure * failure) - (2 * Math.Pow(failure, 3));
        var tree = $"toplevel T; T pand V W; V 2of3 A B C; W 2of3 X Y Z; A {Like}; B {Like}; C {Like}; X {Like}; Y {Like}; Z {Like};";
        AssertClose(vote * vote / 2, Solver(tree).At(3).Failure);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(0.7)]
    [InlineData(9)]
    public void ColdSparesAddTheirLives(double time)
    {
        // Gamma laws whose shapes add up to 1, each with an infinite density at 0.
        var laws = new CustomLaws(Trees.Parse(ColdChain)).With("A", new GammaLaw(0.2)).With("B", new GammaLaw(0.3)).With("C", new GammaLaw(0.5));
        AssertClose(OneMinusExp(time), laws.Unreliability(time));
    }

    [Fact]
    public void AWarmSpareKeepsItsAge()
    {
        // If A fails at v, S has the age v/2 + t - v at t.
        var expected = Integrate.GaussLegendre(v => 2 * Math.Exp(-2 * v) * Weibull.CDF(2, 0.8, 1 - (v / 2)), 0, 1);
        AssertClose(expected, Solver("toplevel T; T wsp A S; A lambda=2; S rate=0.8 shape=2 dorm=0.5;").At(1).Failure);
    }

    [Fact]
    public void NarrowLawsLoseNothingNextToTheEnd()
    {
        var expected = Integrate.GaussLegendre(v => LogNormal.PDF(0, 0.1, v) * LogNormal.CDF(0, 0.1, 2 - v), 0.3, 1.7);
        AssertClose(expected, Solver("toplevel T; T csp A B; A mean=0 stddev=0.1; B mean=0 stddev=0.1 dorm=0;").At(2).Failure);
    }

    [Fact]
    public void ASpareMayHaveAnyTwoLaws()
    {
        var laws = new CustomLaws(Trees.Parse("toplevel T; T wsp A S; A lambda=2; S lambda=1;"))
            .WithSpare("S", FailureLaw.Weibull(3, 2), activation => FailureLaw.Exponential(1 + activation));
        var expected = Integrate.GaussLegendre(v => 2 * Math.Exp(-2 * v) * (1 - Math.Exp(-(v * v / 9) - ((1 + v) * (1.5 - v)))), 0, 1.5);
        AssertClose(expected, laws.Unreliability(1.5));
        Assert.Throws<ArgumentException>(() => laws.With("T", FailureLaw.Exponential(1)));
    }

    [Fact]
    public void TwoSparesMayRunAtOnce()
    {
        // Stages of rates 3, 2 and 1 are the last of three unit lives.
        var tree = Trees.Parse("toplevel T; T csp A G; G and B C; A lambda=3; B lambda=1 dorm=0; C lambda=1 dorm=0;");
        var form = new Derivation(tree, Budget.Default).Derive(Generality.AnyDistribution);
        AssertClose(Math.Pow(OneMinusExp(0.05), 3), new IntegralSolver(form, Budget.Default).At(0.05).Failure);
    }

    [Fact]
    public void AFastExponentialSpareDoesNotDisturbASlowEvent()
    {
        // The spare adds a delay of mean 1e-6, which shifts F by that times f, up to terms in its square.
        var expected = Weibull.CDF(2, 100, 50) - (1e-6 * Weibull.PDF(2, 100, 50));
        var solver = Solver("toplevel T; T csp A S; A rate=100 shape=2; S lambda=1e6 dorm=0;");
        AssertClose(expected, solver.At(50).Failure);
        Assert.Equal((0, 0), (solver.NeverFails, solver.At(0).Failure));
        AssertClose(1, solver.At(1e300).Failure);
    }

    [Theory]
    [InlineData("cardiac-assist", 100)]
    [InlineData("cardiac-assist", 1e5)]
    [InlineData("hcas", 1)]
    [InlineData("hcas", 1e5)]
    public void TheIntegralsForAnyDistributionMatchTheMarkovChain(string example, double time)
    {
        var tree = Trees.Load(Places.InRoot($"examples/{example}.dft"));
        var chain = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [time] }, Budget.Default);
        var integrals = new IntegralSolver(new Derivation(tree, Budget.Default).Derive(Generality.AnyDistribution), Budget.Default);
        Assert.Contains("Markov chain", chain.Method, StringComparison.Ordinal);
        AssertClose(chain.Unreliability[0].Min, integrals.At(time).Failure);
    }

    [Theory]
    [InlineData("T wsp A B; A lambda=1 phases=2; B lambda=3 phases=3 dorm=0.25;")]
    [InlineData("T pand A B; D fdep X A; A lambda=1 phases=2; B lambda=1; X lambda=2;")]
    [InlineData("T pand G B; G or P A; P prob=0.3; A lambda=1 phases=4; B lambda=1;")]
    [InlineData("T csp A B; D fdep P A; P prob=0.4; A lambda=1; B lambda=2 dorm=0;")]
    [InlineData("T wsp A B; D pdep=0.3 X A B; X lambda=1; A lambda=1; B lambda=2 dorm=0.5;")]
    [InlineData("T and N G; N not A; G por B A; A lambda=1; B lambda=2;")]
    [InlineData("T and A B C; S seq A B; M mutex C X; A lambda=1; B lambda=2; C lambda=3; X lambda=1;")]
    [InlineData("T csp A G; G and B C; A lambda=1; B lambda=2 dorm=0.5; C lambda=3;")]
    [InlineData("T or A; D fdep B A; E fdep A B; A lambda=1; B lambda=2;")]
    public void PhasesCoinsNegationsAndRestrictionsMatchTheMarkovChain(string gates)
    {
        foreach (var tree in ((bool[])[false, true]).Select(together => Trees.Parse($"toplevel T; {gates}", new Parser.ReadOptions { SimultaneousDependencies = together })))
        {
            var expected = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [0.8] }, Budget.Default).Unreliability[0].Min;
            var derivation = new Derivation(tree, Budget.Default);
            AssertClose(expected, new IntegralSolver(derivation.Derive(Generality.AnyDistribution), Budget.Default).At(0.8).Failure);
            AssertClose(expected, new IntegralSolver(derivation.Derive(Generality.GivenDistributions), Budget.Default).At(0.8).Failure);
        }
    }

    [Fact]
    public void TheCardiacAssistSystemWithWeibullEventsMatchesASimulation()
    {
        const double Time = 1.2;
        const int Runs = 400_000;
        (string Name, double Scale, double Shape)[] laws =
            [("CS", 30, 0.8), ("SS", 9, 1.5), ("P", 2, 0.6), ("B", 1.5, 2), ("MS", 6, 0.7), ("MA", 1.5, 1.8), ("MB", 1, 0.6), ("PA", 1, 2.5), ("PB", 0.8, 0.9), ("PS", 0.7, 1.6)];
        var system = Trees.Parse("""
            toplevel System; System or CPUs Stuck Motors Pumps;
            CPUs wsp P B; Trigger or CS SS; Outage fdep Trigger P B;
            Stuck pand MS MA; Motors csp MA MB;
            Pumps and PumpA PumpB; PumpA csp PA PS; PumpB csp PB PS;
            CS lambda=1; SS lambda=1; P lambda=1; B lambda=1 dorm=0.5; MS lambda=1; MA lambda=1; MB lambda=1 dorm=0;
            PA lambda=1; PB lambda=1; PS lambda=1 dorm=0;
            """);
        var tree = laws.Aggregate(new CustomLaws(system), (all, law) => all.With(law.Name, FailureLaw.Weibull(law.Scale, law.Shape)));
        var random = new Random(5);
        var share = Enumerable.Range(0, Runs).Count(_ => FailureTime([.. laws.Select(law => Weibull.Sample(random, law.Shape, law.Scale))]) <= Time) / (double)Runs;
        Assert.Equal(share, tree.Unreliability(Time), 4 * Math.Sqrt(share * (1 - share) / Runs));

        static double FailureTime(double[] lives)
        {
            var (cs, ss, p, b, ms, ma, mb, pa, pb, ps) = (lives[0], lives[1], lives[2], lives[3], lives[4], lives[5], lives[6], lives[7], lives[8], lives[9]);
            var processors = Math.Min(Math.Min(cs, ss), p + Math.Max(0, b - (p / 2)));
            var motors = ms < ma ? ma : ma + mb;
            var pumps = Math.Max(Math.Max(pa, pb), Math.Min(pa, pb) + ps);
            return Math.Min(processors, Math.Min(motors, pumps));
        }
    }

    [Theory]
    [InlineData("toplevel T; T pand A B; D fdep X A B; X lambda=1; A rate=1 shape=2; B lambda=1;", "\"A\" (through \"D\") and \"B\" (through \"D\") race")]
    [InlineData("toplevel T; T and A B; S seq A B; A lambda=1; B rate=1 shape=2;", "can hold back \"B\"")]
    [InlineData("param x; toplevel T; T pand A B; A lambda=x; B rate=1 shape=2;", "\"x\" has no value")]
    public void WhatHasNoExactAnswerIsRefusedByName(string tree, string reason) =>
        Assert.Contains(reason, Assert.Throws<RefusalException>(() => Solver(tree).At(1)).Message, StringComparison.Ordinal);

    [Fact]
    public void TheBudgetNamesTheModule()
    {
        var tree = Trees.Parse("toplevel T; T csp A B; A rate=1 shape=2; B rate=1 shape=2 dorm=0;");
        var failure = Assert.Throws<BudgetExceededException>(() => new IntegralSolver(tree, new Budget { MaxStates = 100 }).At(1));
        Assert.Contains("\"T\"", failure.Message, StringComparison.Ordinal);
    }

    private static IntegralSolver Solver(string tree) => new(Trees.Parse(tree), Budget.Default);

    private static double OneMinusExp(double x) => 2 * Math.Sinh(x / 2) * Math.Exp(-x / 2);

    private static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, 1e-10 * expected);

    private sealed class GammaLaw(double shape) : FailureLaw
    {
        public override double Failure(double time) =>
            time < 1e-14 ? Math.Pow(time, shape) / SpecialFunctions.Gamma(shape + 1) : time > 800 ? 1 : SpecialFunctions.GammaLowerRegularized(shape, time);

        public override double Density(double time) => Math.Pow(time, shape - 1) * Math.Exp(-time) / SpecialFunctions.Gamma(shape);
    }
}
