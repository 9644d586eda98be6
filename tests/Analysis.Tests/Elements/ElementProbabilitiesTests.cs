using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Analysis.Tests;

public sealed class ElementProbabilitiesTests
{
    private static readonly double Exponential = 1 - Math.Exp(-1);

    /// <summary>The sum of two delays of rate 1 is at most 1.</summary>
    private static readonly double Erlang = 1 - (2 * Math.Exp(-1));

    public static TheoryData<string, string, double> Derived => new()
    {
        // A cold spare starts to age when its primary fails. As the top event it would age from the start.
        { "toplevel T; T wsp a b; a lambda=1; b lambda=1 dorm=0;", "b", Erlang },
        { "toplevel T; T wsp a b; a lambda=1 dorm=0; b lambda=1 dorm=0;", "a", Exponential },
        { "toplevel T; T wsp a G; G or b c; a lambda=1; b lambda=0.5 dorm=0; c lambda=0.5 dorm=0;", "G", Erlang },

        // The top event keeps b awake, so c fails at max(a, b) + c: after delays of rates 2, 1 and 1.
        { "toplevel T; T and S b; S wsp a b c; a lambda=1; b lambda=1 dorm=0; c lambda=1 dorm=0;", "c", 1 - (2 * Math.Exp(-1)) - Math.Exp(-2) },
        { "toplevel T; T and S b; S wsp a b; a lambda=1; b lambda=1 dorm=0;", "S", Exponential * Exponential },

        // L is always active, but the spare gate that it lists sleeps until a fails.
        { "toplevel T; T wsp a S; S wsp b c; L or S; a lambda=1; b lambda=1 dorm=0; c prob=1;", "L", Erlang },

        // The top event keeps S awake, although the dormant G lists it too.
        { "toplevel T; T and S W; W wsp a G; G or S; S wsp b c; a lambda=1; b lambda=1 dorm=0; c lambda=1 dorm=0;", "S", Erlang },

        // An element goes on failing after the top event has failed.
        { "toplevel T; T or a b; a lambda=100; b lambda=1;", "b", Exponential },
        { "toplevel T; T and a b; F fdep t a; a lambda=0.25; b lambda=1; t lambda=0.75;", "a", Exponential },
        { "toplevel T; T or a b; S seq a b; a lambda=1; b lambda=1;", "b", Erlang },
        { "toplevel a; M mutex a b; a lambda=0.75; b lambda=0.25;", "b", Exponential / 4 },
        { "toplevel T; T or a; L and a b; a lambda=1; b prob=0.5;", "L", Exponential / 2 },
    };

    [Theory]
    [MemberData(nameof(Derived))]
    public void AnElementIsAnalysedWithinTheWholeTree(string text, string name, double expected)
    {
        var tree = Trees.Parse(text);
        var probabilities = ElementProbabilities.At(tree, 1, Budget.Default);
        Assert.Null(probabilities.Note);
        Assert.Equal(expected, probabilities[tree.IndexOf(name)]!.Value.Min, 1e-9);
        Assert.Equal(expected, probabilities[tree.IndexOf(name)]!.Value.Max, 1e-9);
    }

    [FactNeeding("python3")]
    public void EveryElementOfRandomTreesAgreesWithTheReference()
    {
        // The reference finds its spare modules from the true top event, and is then made to watch another element.
        const string Script = """
            import json, os, dftref, random_trees
            plain = dftref.Semantics
            for family in ("spares", "fdep-spares", "restrictions", "everything"):
                for seed in range(int(os.environ.get("GALILEO_SWEEP", 5))):
                    dftref.Semantics = plain
                    text = random_trees.generate(family, seed)
                    tree, values = dftref.parse(text), {}
                    for name in (name for name, node in tree.nodes.items() if f'"{name}"' in text and (node.kind in dftref.GATES or not node.inputs)):
                        semantics = plain(tree)
                        semantics.top = name
                        dftref.Semantics = lambda _: semantics
                        chain = dftref.Chain(tree)
                        if chain.laplace(1, max) - chain.laplace(1, min) < 1e-13:  # no race
                            values[name] = chain.unreliability(0.5)
                    print(json.dumps({"tree": text, "values": values}))
            """;
        var (compared, refused) = (0, 0);
        foreach (var line in Outside.Python("-c", Script).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            var expected = System.Text.Json.Nodes.JsonNode.Parse(line)!;
            var tree = Trees.Parse((string)expected["tree"]!);
            var probabilities = ElementProbabilities.At(tree, 0.5, Budget.Default);
            foreach (var (name, value) in expected["values"]!.AsObject())
            {
                var found = probabilities[tree.IndexOf(name)];
                Assert.True(found is not var (min, _) || Math.Abs(min - (double)value!) < 1e-7, $"{name} is {found}, not {value}, in\n{expected["tree"]}");
                (compared, refused) = found is null ? (compared, refused + 1) : (compared + 1, refused);
            }
        }

        Assert.InRange(compared, 100, int.MaxValue);
        Assert.InRange(refused, 0, compared / 100);
    }

    [Fact]
    public void ARaceGivesARange()
    {
        var tree = Trees.Parse("toplevel T; T or P; P pand a b; F fdep t a b; a lambda=0; b lambda=0; t lambda=1;");
        var (min, max) = ElementProbabilities.At(tree, 1, Budget.Default)[tree.IndexOf("P")]!.Value;
        Assert.Equal(0, min, 1e-9);
        Assert.Equal(Exponential, max, 1e-6);
    }

    [Fact]
    public void ElementsPastTheBudgetAreLeftOutAndCounted()
    {
        var tree = Trees.Parse("toplevel T; T or P x; P pand a b c d; a lambda=1; b lambda=2; c lambda=3; d lambda=4; x lambda=1;");
        var probabilities = ElementProbabilities.At(tree, 1, new Budget { MaxStates = 3 });
        Assert.Equal(["T", "P"], tree.Elements.Where((_, index) => probabilities[index] is null).Select(element => element.Name));
        Assert.Matches("2 of 7 elements.*MaxStates", probabilities.Note);
    }

    [Fact]
    public void AnOpenParameterHidesOnlyWhatDependsOnIt()
    {
        var tree = Trees.Parse("param x; toplevel T; T or a b; a lambda=x; b lambda=1;");
        var probabilities = ElementProbabilities.At(tree, 1, Budget.Default);
        Assert.Equal(Exponential, probabilities[tree.IndexOf("b")]!.Value.Max, 1e-12);
        Assert.Matches("2 of 3 elements.*parameter \"x\" has no value", probabilities.Note);
    }
}
