using System.Globalization;
using System.Xml.Linq;
using GalileoTools.Parser;

namespace GalileoTools.Exporters.Tests;

public sealed class RoundTripTests
{
    private static readonly string[] HostileNames =
    [
        "a b", "a_b", "a-b", "a\"; \"x\" lambda=9", "line\nbreak", "// c", "/* d", "e */", "<f>&amp;", "]]>", "g\\", "h\u001b[2J", "\u202ei", "“j”", "k;", "(l)+", "1st", "m..n", "o--",
        "toplevel", "param", "größe", "泵", "😀", " ", "p=q",
    ];

    public static TheoryData<string> AllFormats => new(Formats.Names);

    [FactNeeding("python3")]
    public void EveryFormatKeepsTheTimeToFailureOrRefuses()
    {
        using var scratch = new Scratch();
        Outside.Checker("random_trees.py", scratch["in"], "20", "3").Succeeded();
        foreach (var path in Directory.GetFiles(scratch["in"]))
        {
            var tree = Trees.Load(path);
            foreach (var format in Formats.Names)
            {
                if (Formats.TryWrite(format, tree) is { } text)
                {
                    var back = Formats.Read(format, text);
                    Assert.Equal(text, Formats.Write(format, back));
                    scratch.Write($"out/{format}/{Path.GetFileName(path)}", Formats.Write("storm", back));
                }
            }
        }

        // Three formats take all 180 trees, and the other two at least the static ones.
        Formats.AssertAgreement("compare_trees.py", scratch["in"], scratch["out"], atLeast: (3 * 180) + (2 * 20));
    }

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void HostileNamesStayNames(string format)
    {
        var events = HostileNames.Select((name, index) => Element.Event(name, new Distribution.Exponential(index + 1)));
        var top = new Element("top \"gate\"", ElementKind.And, [.. Enumerable.Range(0, HostileNames.Length)])
        {
            Details = new ElementDetails { Comment = string.Join('\r', HostileNames) },
        };
        var export = Formats.Prepare(format, new FaultTree([.. events, top], HostileNames.Length));
        var text = Written.Text(export.WriteTo);
        var back = Formats.Read(format, text);
        var renamed = export.Renamings.ToDictionary(renaming => renaming.From, renaming => renaming.To);

        Assert.Equal(HostileNames.Length + 1, back.Count);
        Assert.Equal(HostileNames.Select(name => renamed.GetValueOrDefault(name, name)), back[back.Top].Inputs.Select(input => back[input].Name));
        Assert.Equal(events.Select(element => element.Distribution), back[back.Top].Inputs.Select(input => back[input].Distribution));
        Assert.DoesNotContain("größe", renamed.Keys);
        Assert.DoesNotContain(text, character => character is (< ' ' and not '\n') or '\u202e');
    }

    [Fact]
    public void JsonKeepsWhatOnlyItHas()
    {
        var tree = Trees.Parse("""
            {"toplevel": "7", "nodes": [
              {"data": {"id": "7", "name": "No flow", "type": "and", "children": ["3", "4"]}, "position": {"x": 0.1, "y": -250}},
              {"data": {"id": "3", "name": "Pump-1", "type": "be", "rate": "1/3", "transient": true, "relevant": true}},
              {"data": {"id": "4", "name": "Valve", "type": "be", "rate": "0.12345678901234567890123", "repair": 2}}]}
            """);
        var back = Trees.Parse(Formats.Write("json", tree));

        Assert.Equal(tree.Elements.Select(each => (each.Name, each.Distribution, each.Details)), back.Elements.Select(each => (each.Name, each.Distribution, each.Details)));
    }

    [Fact]
    public void DftCalcsChanceComesBack()
    {
        var tree = Formats.Read("dftcalc", """toplevel "T"; "T" or "A" "B"; "A" lambda=2 prob=0.5; "B" lambda=1;""");

        Assert.Contains("\"A\" lambda=2 dorm=0 prob=0.5;", Formats.Write("dftcalc", tree));
    }

    [Fact]
    public void OpenPsaKeepsTheFunctionOfEveryStaticGate()
    {
        foreach (var tree in Enumerable.Range(0, 300).Select(StaticSamples.Create))
        {
            var back = Trees.Parse(Formats.Write("openpsa", tree));

            Assert.All(StaticSamples.States, state => Assert.Equal(StaticSamples.Fails(tree, tree.Top, state), StaticSamples.Fails(back, back.Top, state)));
        }
    }

    [FactNeeding("scram")]
    public void ScramValidatesOpenPsaAndComputesTheSameProbability()
    {
        using var scratch = new Scratch();
        foreach (var tree in Enumerable.Range(0, 25).Select(StaticSamples.Create))
        {
            var report = Outside.Run("scram", "--bdd", "--probability", "true", "--mission-time", "1", scratch.Write("tree.xml", Formats.Write("openpsa", tree))).Succeeded();
            var probability = XDocument.Parse(report).Descendants("sum-of-products").Single().Attribute("probability")!.Value;

            Assert.Equal(StaticSamples.UnreliabilityAtOne(tree), double.Parse(probability, CultureInfo.InvariantCulture), 1e-6);
        }
    }

    [Theory]
    [InlineData("storm", "T not A;", "negation")]
    [InlineData("storm", "T or A R; R lambda=1 repair=2;", "repair")]
    [InlineData("storm", "T wsp A S; S lambda=1 dorm=3;", "dorm=3")]
    [InlineData("json", "T xor A B;", "negation")]
    [InlineData("json", "T and A R; R lambda=1 repair=2; U ru R;", "repair unit")]
    [InlineData("openpsa", "T pand A B;", "pand \"T\"")]
    [InlineData("openpsa", "T and A B; M mutex A B;", "restriction")]
    [InlineData("openpsa", "T or A E; E lambda=1 phases=2;", "Erlang")]
    [InlineData("openpsa", "param x; T or A E; E lambda=x;", "--set")]
    public void RefusesToChangeTheMeaning(string format, string statements, string mention)
    {
        var tree = Trees.Parse($"toplevel T; A lambda=1; B lambda=2; {statements}");

        Assert.Contains(mention, Assert.Throws<RefusalException>(() => Formats.Prepare(format, tree)).Message);
    }

    [Theory]
    [InlineData("or", true)]
    [InlineData("and", false)]
    public void ATransientEventIsOrdinaryOnlyWhereItFailsTheTop(string type, bool isWritten)
    {
        var tree = Trees.Parse($$$"""
            {"toplevel": "0", "nodes": [{"data": {"id": "0", "name": "T", "type": "{{{type}}}", "children": ["1", "2"]}},
              {"data": {"id": "1", "name": "A", "type": "be", "rate": 1, "transient": true}}, {"data": {"id": "2", "name": "B", "type": "be", "rate": 1}}]}
            """);

        Assert.Equal(isWritten, Formats.TryWrite("storm", tree) is not null);
    }

    [Theory]
    [InlineData("T and A B; F fdep C A;", "\"F\" fdep \"C\" \"A\";")]
    [InlineData("T pand A C; F fdep C A;", "\"T\" pand \"A_or_trigger\" \"C\";\n\"A_or_trigger\" or \"A\" \"C\";")]
    [InlineData("T and A E; F fdep C E; E lambda=1 phases=2;", "\"E_or_trigger\" or \"E\" \"C\";")]
    [InlineData("T and A E; F pdep=0.5 C E; E lambda=1 phases=2;", null)]
    [InlineData("T pand A C; F pdep=0.5 C A;", null)]
    [InlineData("T and A B; Q seq C A; F fdep C A;", null)]
    [InlineData("T pand A B; F fdep G A; G and S C; S wsp D E; W wsp P S; D lambda=1 dorm=0; E lambda=1 dorm=0; P lambda=1 dorm=0;", null)]
    [InlineData("T pand S W; S wsp A B; W wsp P Q; Q or S D; F fdep C A B; D lambda=1 dorm=0; P lambda=1 dorm=0;", null)]
    public void SimultaneousDependenciesAreKeptTurnedIntoGatesOrRefused(string statements, string? expected)
    {
        var text = Formats.TryWrite("storm", Trees.Parse($"toplevel T; A lambda=1; B lambda=2; C lambda=3; {statements}", new ReadOptions { SimultaneousDependencies = true }));

        Assert.True(expected is null ? text is null : text?.Contains(expected, StringComparison.Ordinal), text);
    }

    [Fact]
    public void TheGateThatStandsForASimultaneousDependencyTakesAKeptName()
    {
        var tree = Trees.Parse("toplevel T; T pand A B; F fdep C A; A lambda=1; B lambda=2; C lambda=3;", new ReadOptions { SimultaneousDependencies = true });
        var written = StormWriter.Prepare(tree, ["A"], Budget.Default).Tree;
        var kept = written[written.IndexOf("A")];

        Assert.Equal(ElementKind.Or, kept.Kind);
        Assert.Equal(["A_alone", "C"], kept.Inputs.Select(input => written[input].Name));
    }
}
