using GalileoTools.Parser;
using static GalileoTools.Library.FailureDistribution;
using static GalileoTools.Library.TreeElement;

namespace GalileoTools.Library.Tests;

public class BuilderTests
{
    private static FaultTreeBuilder Pumps() => new FaultTreeBuilder("Cooling")
        .Add(Gate("Cooling", ElementType.Spare, "Duty", "Standby"))
        .Add(Event("Duty", new Exponential(2 * Amount.Parameter("wear"))))
        .Add(Event("Standby", new Exponential((Amount)1 / 3), dormancy: 0));

    /// <summary>A cold spare starts when the primary has failed, so the means add.</summary>
    [Fact]
    public void ABuiltTreeHasItsParametersAndExactRates()
    {
        var tree = Pumps().Build().Tree!;

        Assert.Equal(["wear"], tree.Parameters.AsEnumerable());
        Assert.Equal("1/3", Assert.IsType<Exponential>(tree.FindElement("Standby")!.Failure).Rate.ToString());
        Assert.Null(Assert.IsType<Exponential>(tree.FindElement("Duty")!.Failure).Rate.Value);
        Assert.Equal(2 + 3, tree.SetParameter("wear", 0.25).MeanTimeToFailure().Max, 1e-12);
    }

    /// <summary>The first of rates 1 and 2 comes after 1/3. A trigger of rate 3 that fires half of the time adds its share.</summary>
    [Fact]
    public void AChangedCopyLeavesTheOriginalAlone()
    {
        var tree = Trees.Parse("toplevel T; T and a b c; a lambda=1; b lambda=2; c lambda=7;");

        var changed = new FaultTreeBuilder(tree).Replace(Vote("T", 1, "a", "b")).Remove("c");
        Assert.Equal(1.0 / 3, changed.Build().Tree!.MeanTimeToFailure().Max, 1e-12);

        changed.Add(Event("t", new Exponential(3))).Add(Dependency("D", 0.5, "t", "a"));
        Assert.Equal((1.0 / 6) + (0.5 * 0.5 / 3), changed.Build().Tree!.MeanTimeToFailure().Max, 1e-12);
        Assert.Equal(["a", "b", "c"], tree.FindElement("T")!.Inputs.AsEnumerable());
    }

    [Fact]
    public void ElementsAreListedAsTheFileHasThem()
    {
        var tree = Trees.Parse("toplevel T;\nT 2of3 e w l;\nD pdep=0.25 p e;\ne lambda=2 phases=3 dorm=0.5;\nw rate=10 shape=2;\n"
            + "l mean=1 stddev=4;\np prob=0.125;");
        var elements = tree.ListElements();

        Assert.Equal(["T", "D", "e", "w", "l", "p"], elements.Select(element => element.Name));
        Assert.True(elements[0] is { Type: ElementType.Vote, Threshold: 2, Inputs: ["e", "w", "l"], Failure: null, Span.Line: 2 });
        Assert.True(elements[1] is { Type: ElementType.Dependency, Probability.Value: 0.25, Inputs: ["p", "e"], Threshold: null });
        Assert.True(elements[2] is { Failure: Erlang { Rate.Value: 2, Phases: 3, DependsOnTime: true }, Dormancy.Value: 0.5, RepairRate: null });
        Assert.True(elements[3].Failure is Weibull { Scale.Value: 10, Shape.Value: 2 });
        Assert.True(elements[4].Failure is LogNormal { Mean.Value: 1, Deviation.Value: 4 });
        Assert.True(elements[5].Failure is AtStart { Probability.Value: 0.125, DependsOnTime: false });
        Assert.Null(tree.FindElement("t"));
    }

    [Fact]
    public void EveryKindOfElementHasAPublicType() => Assert.Equal(Enum.GetNames<ElementKind>().Order(), Enum.GetNames<ElementType>().Order());

    [Fact]
    public void ACopyOfAnyTreeIsTheSameTree()
    {
        var files = Directory.GetFiles(Places.InRoot("tests/snapshots"), "*.dft", SearchOption.AllDirectories);
        var compared = 0;
        foreach (var options in (ReadOptions[])[new(), new() { SimultaneousDependencies = true }, new() { Dialect = Dialect.DftCalc }])
        {
            foreach (var tree in files.Select(file => TreeReader.Read(File.ReadAllBytes(file), options).Tree).OfType<FaultTree>())
            {
                var copy = new FaultTreeBuilder(tree).Build();
                Assert.True(copy.Tree is not null, string.Join('\n', copy.Diagnostics));
                Assert.Equal(Outline(tree), Outline(copy.Tree));
                compared++;
            }
        }

        Assert.InRange(compared, 1000, int.MaxValue);

        static string[] Outline(FaultTree tree) =>
        [
            $"{tree.TopEvent} {tree.SimultaneousDependencies} {string.Join(' ', tree.Parameters)}",
            .. tree.Elements.Select(element => $"{element} {string.Join(' ', element.Inputs)}"),
        ];
    }

    [Fact]
    public void AFaultyTreeYieldsDiagnostics()
    {
        Assert.Equal("GAL0203", Error(Pumps().Remove("Duty")));
        Assert.Equal("GAL0205", Error(Pumps().Replace(Gate("Duty", ElementType.Or, "Cooling"))));
        Assert.Equal("GAL0206", Error(Pumps().Replace(Gate("Cooling", ElementType.And))));
        Assert.Equal("GAL0207", Error(Pumps().Replace(Vote("Cooling", 3, "Duty", "Standby"))));
        Assert.Equal("GAL0304", Error(Pumps().Replace(Event("Duty", new Exponential(-1)))));
        Assert.Equal("GAL0304", Error(Pumps().Replace(Event("Duty", new AtStart(1.5)))));
        Assert.Equal("GAL0304", Error(Pumps().Replace(Event("Duty", new Erlang(1, 0)))));

        static string Error(FaultTreeBuilder builder)
        {
            var result = builder.Build();
            Assert.Null(result.Tree);
            return Assert.Single(result.Diagnostics, each => each.Severity is Severity.Error).Code;
        }
    }

    [Fact]
    public void AMisuseThrows()
    {
        Assert.Throws<ArgumentException>(() => Pumps().Add(Event("Duty", new Exponential(1))));
        Assert.Throws<ArgumentException>(() => Pumps().Replace(Event("duty", new Exponential(1))));
        Assert.Throws<ArgumentException>(() => Pumps().Remove("duty"));
        Assert.Throws<ArgumentException>(() => Gate("G", ElementType.Vote, "a"));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Exponential(double.NaN));
        Assert.Throws<InvalidOperationException>(() => Event("a", new Exponential(1)).WithInputs("b"));
    }
}
