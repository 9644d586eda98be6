namespace GalileoTools.Library.Tests;

public class OperationTests
{
    /// <summary>Q = 0.1 + 0.9 × 0.2 × 0.3 = 0.154.</summary>
    private static readonly FaultTree Bridge = Trees.Parse("toplevel T; T or a G; G and b c; a prob=0.1; b prob=0.2; c prob=0.3;");

    private static readonly FaultTree Order = Trees.Parse("toplevel T; T pand a G; G or b c; a lambda=1; b lambda=2; c lambda=3;");

    private static readonly Dictionary<string, Action<Budget>> Operations = new()
    {
        ["reduce"] = budget => Order.Reduce(budget: budget),
        ["for storm"] = budget => Order.ReduceForStorm(budget: budget),
        ["extended"] = budget => Order.ReduceExtended(budget: budget),
        ["proof"] = budget => Order.ReduceForStorm().Verify(budget: budget),
        ["states"] = budget => Order.CountStormStates(budget),
        ["verify"] = budget => Order.Verify(Order, budget: budget),
        ["analyze"] = budget => Order.Unreliability(1, budget),
        ["cuts"] = budget => Order.FindCuts(budget: budget),
        ["importance"] = budget => Order.RankEvents(1, budget),
        ["pairs"] = budget => Bridge.RankPairs(1, budget),
        ["compare"] = budget => Bridge.CompareEvents("a", "b", 1, budget),
        ["coherence"] = budget => Bridge.CheckCoherence(budget),
        ["formula"] = budget => Order.DeriveFormula(budget: budget),
        ["convert"] = budget => Order.ConvertTo(OutputFormat.Svg, budget: budget),
        ["report"] = budget => Order.Report(budget: budget),
    };

    public static TheoryData<string> OperationNames => [.. Operations.Keys];

    [Theory]
    [MemberData(nameof(OperationNames))]
    public void EveryOperationCanBeCancelled(string name)
    {
        Operations[name](Budget.Default);
        Assert.Throws<OperationCanceledException>(() => Operations[name](new Budget { Cancellation = new CancellationToken(canceled: true) }));
    }

    [Fact]
    public void AReportTellsItsProgressAndStopsWhereItIsCancelled()
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(part => part == "Unreliability", source);

        Assert.Throws<OperationCanceledException>(() => Order.Report(budget: new Budget { Cancellation = source.Token, Progress = listener }));
        Assert.Contains("Proof", listener.Heard);
        Assert.DoesNotContain("Formula", listener.Heard);
    }

    [Fact]
    public void ARefusalSpeaksOfTheLibraryAndNotOfFlags()
    {
        var open = Trees.Parse("param x; toplevel a; a lambda=x;");

        Assert.EndsWith("SetParameter", Assert.Throws<RefusalException>(() => open.Unreliability(1)).Message);
        Assert.EndsWith("MaxStates", Assert.Throws<BudgetExceededException>(() => Order.Unreliability(1, new Budget { MaxStates = 1 })).Message);
    }

    /// <summary>G has the rate 5. The PAND has failed if a came first: the integral of 5 exp(-5 u) (1 - exp(-u)).</summary>
    [Fact]
    public void AnAnalysisKeepsTheOrderOfItsTimesAndDrawsItsCurve()
    {
        var result = Order.Analyze(new AnalysisOptions { Times = [2, 0.5], Mttf = true, Curve = true });

        Assert.Equal([2, 0.5], result.Unreliability.Select(at => at.Time));
        Assert.All(result.Unreliability, at =>
            Assert.Equal(1 - Math.Exp(-5 * at.Time) - (5.0 / 6 * (1 - Math.Exp(-6 * at.Time))), at.Probability.Max, at.Probability.Error + 1e-15));
        Assert.Equal(double.PositiveInfinity, result.Mttf!.Min);
        Assert.Contains("<svg", Written.Text(writer => AnalysisResult.WritePlot(writer, "T", [("", result)])));
        Assert.Throws<ArgumentException>(() => AnalysisResult.WritePlot(TextWriter.Null, "T", [("", Order.Analyze(new() { Times = [1] }))]));
    }

    [Fact]
    public void CutsStayValidOnceListed()
    {
        var cuts = Bridge.FindCuts(new CutOptions { Time = 1 });
        var list = cuts.List().ToList();

        Assert.Equal((CutType.Sets, 2), (cuts.Type, (int)cuts.Count));
        Assert.Equal(["a", "b c"], list.Select(cut => string.Join(' ', cut.Events)));
        Assert.Equal(0.06, list[1].Probability!.Value, 1e-15);
        Assert.Equal(0.154, cuts.Estimate().Single(each => each is { IsLowerBound: true, IsUpperBound: true }).Probability, 1e-15);
        Assert.Equal(0.16, cuts.Estimate().Single(each => each.Method == "rare event").Probability, 1e-15);
        Assert.Throws<InvalidOperationException>(() => Bridge.FindCuts().Estimate());
    }

    [Fact]
    public void ImplicantsAndSequencesSayWhatTheyAre()
    {
        var implicants = Trees.Parse("toplevel T; T and a N; N not b; a prob=0.1; b prob=0.2;").FindCuts();
        var sequences = Trees.Parse("toplevel T; T pand b a; a lambda=1; b lambda=1;").FindCuts();

        Assert.Equal((CutType.PrimeImplicants, CutType.Sequences), (implicants.Type, sequences.Type));
        Assert.True(Assert.Single(implicants.List()) is { Events: ["a"], Working: ["b"], Probability: null });
        Assert.True(Assert.Single(sequences.List()) is { Events: ["b", "a"], Working: [] });
    }

    [Fact]
    public void ImportanceFollowsItsDefinitions()
    {
        var importance = Bridge.RankEvents(1);

        Assert.Equal([("a", 0.94), ("b", 0.27), ("c", 0.18)], importance.Events.Select(each => (each.Name, Math.Round(each.Birnbaum, 12))));
        Assert.Equal(1 / 0.154, importance.Events[0].Raw, 1e-12);
        Assert.Equal(["c", "b", "a"], importance.RankedBy(each => each.Probability).Select(each => each.Name));
        Assert.Equal(("b", "c", 0.9), Bridge.RankPairs(1).Select(pair => pair with { Birnbaum = Math.Round(pair.Birnbaum, 12) }).First());
        Assert.Equal(SignRange.NeverNegative, Bridge.CompareEvents("a", "b", 1).Structure);
        Assert.Equal(SignRange.Zero, Bridge.CompareEvents("b", "c", 1).Structure);
        Assert.True(Bridge.CheckCoherence().IsCoherent);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ATimeThatIsNoneIsNeverAnswered(double time)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Order.Unreliability(time));
        Assert.Throws<ArgumentOutOfRangeException>(() => Order.RankEvents(time));
        Assert.Throws<ArgumentOutOfRangeException>(() => Bridge.RankPairs(time));
        Assert.Throws<ArgumentOutOfRangeException>(() => Bridge.CompareEvents("a", "b", time));
        Assert.Throws<ArgumentOutOfRangeException>(() => Order.FindCuts(new CutOptions { Time = time }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Order.ConvertTo(OutputFormat.Svg, new ConvertOptions { Time = time }));
        Assert.Throws<ArgumentOutOfRangeException>(() => Order.Report(new ReportOptions { Time = time }));
    }

    [Fact]
    public void AReductionSaysWhatItMerged()
    {
        var reduced = Order.ReduceForStorm(new() { RecordSteps = true });
        var (name, originals) = Assert.Single(reduced.ListOrigins(), origin => origin.Originals.Contains("b"));

        Assert.Contains("c", originals);
        Assert.True(reduced.Tree.FindElement(name)!.Failure is FailureDistribution.Exponential { Rate.Value: 5 });
        Assert.Contains(reduced.Steps, step => step.Rule == "merge-events");
        Assert.True(reduced.Verify().AreEquivalent);
    }

    [Fact]
    public void ANegationIsReducedButNotForStorm()
    {
        var tree = Trees.Parse("toplevel T; T xor a G; G or b c; a lambda=1; b lambda=2; c lambda=3;");

        Assert.Throws<RefusalException>(() => tree.ReduceForStorm());
        Assert.Equal(3, tree.Reduce().Count);
        Assert.True(tree.ReduceExtended() is { IsForStorm: false, Tree.Count: 3 });
        Assert.True(tree.Report().Proof!.AreEquivalent);
    }

    [Fact]
    public void AReportWithoutASourceShowsNoHashAndNoCommand()
    {
        var page = Written.Text(Order.Report().WriteTo);

        Assert.Contains("<h1>T</h1>", page);
        Assert.DoesNotContain("SHA-256", page);
        Assert.DoesNotContain(">Command<", page);
    }

    private sealed class Listener(Func<string, bool> isLast, CancellationTokenSource source) : IProgress<string>
    {
        public List<string> Heard { get; } = [];

        public void Report(string value)
        {
            Heard.Add(value);
            if (isLast(value))
            {
                source.Cancel();
            }
        }
    }
}
