using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Exporters.Tests;

/// <summary>A block diagram that is written and read back is equivalent to its tree.</summary>
public sealed class BlockDiagramRoundTripTests
{
    /// <summary>The prover must decide each of them, so that no tree is held by anything weaker.</summary>
    [FactNeeding("shared")]
    public void EveryTreeOfTheCorpusComesBack()
    {
        var proved = 0;
        List<string> unknown = [];
        var paths = Directory.GetFiles(Places.InShared("corpus"), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        foreach (var path in paths.Where(path => Path.GetExtension(path) is ".dft" or ".json" or ".xml"))
        {
            var dialect = path.Contains("dftcalc", StringComparison.Ordinal) ? Dialect.DftCalc : Dialect.Storm;
            if (TreeReader.Read(File.ReadAllBytes(path), new ReadOptions { Dialect = dialect }).Tree is not { } tree || !HasDiagram(tree))
            {
                continue;
            }

            var verdict = Prove(tree, ReadBack(tree, dialect), path);
            proved += verdict.Kind is VerdictKind.Equivalent ? 1 : 0;
            if (verdict.Kind is VerdictKind.Unknown)
            {
                unknown.Add($"{Path.GetFileName(path)}: {verdict}");
            }
        }

        Assert.True(unknown.Count == 0, $"{proved} proved\n{string.Join('\n', unknown)}");
        Floors.AssertCompared(proved, 496);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void TangledTreesComeBack(bool isSimultaneous, bool negations)
    {
        var trees = TangledTrees.Valid(300, negations, new ReadOptions { SimultaneousDependencies = isSimultaneous }).ToList();

        var verdicts = trees.ConvertAll(each => Prove(each.Tree, ReadBack(each.Tree), each.Text));

        Floors.AssertCompared(verdicts.Count(verdict => verdict.Kind is VerdictKind.Equivalent), Math.Max(100, trees.Count * 95 / 100));
    }

    /// <summary>The reference knows only Storm's reading, so under the other it compares the trees that can be spelled for Storm.</summary>
    [TheoryNeeding("python3")]
    [InlineData(false)]
    [InlineData(true)]
    public void TheReferenceAgrees(bool isSimultaneous)
    {
        using var scratch = new Scratch();
        Outside.Checker("random_trees.py", scratch["in"], "20", "13").Succeeded();
        foreach (var path in Directory.GetFiles(scratch["in"]))
        {
            var name = Path.GetFileName(path);
            if (TreeReader.Read(File.ReadAllBytes(path), new ReadOptions { SimultaneousDependencies = isSimultaneous }).Tree is { } tree
                && Formats.TryWrite("storm", tree) is { } original && Formats.TryWrite("storm", ReadBack(tree)) is { } result)
            {
                scratch.Write($"originals/{name}", isSimultaneous ? original : File.ReadAllText(path));
                scratch.Write($"results/{name}", result);
            }
        }

        Formats.AssertAgreement("compare_trees.py", scratch["originals"], scratch["results"], atLeast: isSimultaneous ? 120 : 170);
    }

    /// <summary>Only where B fails with its trigger can the two tie, so the diagram must say which reading it has.</summary>
    [Theory]
    [InlineData("before")]
    [InlineData("simult")]
    public void TheReadingOfDependenciesComesBack(string gate)
    {
        var text = $"toplevel T; T or C G; G {gate} A B; F fdep A B; A lambda=1; B lambda=2; C lambda=3;";
        var (after, together) = (Trees.Parse(text), Trees.Parse(text, new ReadOptions { SimultaneousDependencies = true }));

        Assert.Equal(VerdictKind.Equivalent, Prove(after, ReadBack(after), text).Kind);
        Assert.Equal(VerdictKind.Equivalent, Prove(together, ReadBack(together), text).Kind);
        Assert.Equal(VerdictKind.Different, Equivalence.Check(after, ReadBack(together), EquivalenceOptions.Exact, Budget.Default).Kind);
    }

    [Fact]
    public void NamesAndParametersComeBackAsTheyAre()
    {
        string[] names = ["a\"b", "a_b", "a\nb", @"a\u000ab", @"x\", "“y” // [#1] lambda=1", " z", "T_from_P"];
        Element[] events = [.. names.Select(name => Element.Event(name, new Distribution.Exponential(Quantity.Parameter("λ"))))];
        var tree = new FaultTree(
            [.. events, new("P", ElementKind.Pand, [0, 2, 4]), new("Q", ElementKind.Por, [2, 5]), new("T", ElementKind.Or, [8, 9, 1, 3, 6, 7])],
            10,
            ["λ", "unused"]);

        var back = ReadBack(tree);

        Assert.Equal([.. tree.Elements.Select(element => element.Name).Append("T_from_P_n2").Order()], back.Elements.Select(element => element.Name).Order());
        Assert.Equal(tree.Parameters.AsEnumerable(), back.Parameters);
        Assert.Equal(VerdictKind.Equivalent, Prove(tree, back, "").Kind);
    }

    [Theory]
    [InlineData("e-1", "e-1")]
    [InlineData("other", "e_1")]
    public void AParameterThatIsNoIdentifierStaysOnlyAsItsEventsOwn(string name, string expected)
    {
        var tree = new FaultTree([Element.Event(name, new Distribution.Probability(Quantity.Parameter("e-1")))], 0, ["e-1"]);

        var back = ReadBack(tree);

        Assert.Equal([expected], back.Parameters.AsEnumerable());
        Assert.Equal(new Distribution.Probability(Quantity.Parameter(expected)), back[0].Distribution);
    }

    [Fact]
    public void ADeepTreeComesBackFromItsParagraphs()
    {
        var gates = Enumerable.Range(0, 200).Select(level => $"G{level} {(level % 2 == 0 ? "and" : "or")} G{level + 1} E{level % 7} G{Math.Min(200, level + 30)};");
        var events = Enumerable.Range(0, 7).Select(number => $"E{number} lambda={number + 1};");
        var tree = Trees.Parse($"toplevel G0; {string.Concat(gates)} {string.Concat(events)} G200 wsp P S; P lambda=1; S lambda=1 dorm=0;");

        Assert.Equal(VerdictKind.Equivalent, Prove(tree, ReadBack(tree), "").Kind);
    }

    private static bool HasDiagram(FaultTree tree) => Record.Exception(() => BlockDiagram.Of(tree)) is not RefusalException;

    /// <summary>The tree of the text, which must be that of the JSON, line for line. Neither may leave anything to the reader's choice.</summary>
    private static FaultTree ReadBack(FaultTree tree, Dialect dialect = Dialect.Storm)
    {
        var diagram = BlockDiagram.Of(tree, dialect is Dialect.DftCalc);
        var fromText = Read(Written.Text(writer => BlockDiagramText.Write(writer, diagram)));
        var fromJson = Read(Written.Text(writer => BlockDiagramJson.Write(writer, diagram)));
        if (Definitions(fromText).SequenceEqual(Definitions(fromJson)))
        {
            Assert.Equal((fromText.TopEvent, fromText.SimultaneousDependencies), (fromJson.TopEvent, fromJson.SimultaneousDependencies));
        }
        else
        {
            // The pieces of a negating gate have no names, and each form numbers them in its own order.
            Assert.Equal(VerdictKind.Equivalent, Prove(fromText, fromJson, "the two forms").Kind);
        }

        return fromText;

        FaultTree Read(string text)
        {
            var result = TreeReader.Parse(text, new ReadOptions { Dialect = dialect });
            Assert.DoesNotContain(result.Diagnostics, each => each.Severity is Severity.Error || each.Code is Codes.Unsaid or Codes.DiagramReading or Codes.ChosenName);
            return result.Tree!;
        }

        static IEnumerable<string> Definitions(FaultTree tree) => Written.Text(writer => GalileoLines.Write(tree, writer)).Split('\n').Order(StringComparer.Ordinal);
    }

    private static Verdict Prove(FaultTree tree, FaultTree back, string source)
    {
        var verdict = Equivalence.Check(tree, back, EquivalenceOptions.Exact, new Budget { MaxStates = 200_000 });
        Assert.True(verdict.Kind is not VerdictKind.Different && !verdict.IsFault, $"{verdict}\n{source}");
        return verdict;
    }
}
