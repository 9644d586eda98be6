using System.Globalization;
using System.Text;
using GalileoTools.Storm;

namespace GalileoTools.Parser.Tests;

/// <summary>No input may crash a reader or yield a tree that breaks the model's promises. <c>GALILEO_FUZZ_ROUNDS</c> makes the run longer.</summary>
public class FuzzTests
{
    private const string Json = """
        {"toplevel": "1", "parameters": ["x"], "nodes": [
         {"group": "nodes", "position": {"x": 1.5, "y": 2}, "data": {"id": "1", "name": "Top", "type": "vot", "voting": 2, "children": ["2", "3", "5", "7"]}},
         {"data": {"id": "2", "name": "Pumps", "type": "spare", "children": ["4", "6"], "relevant": true}},
         {"data": {"id": "3", "name": "Order", "type": "pand", "inclusive": false, "children": ["5", "7"]}},
         {"data": {"id": "4", "name": "A", "type": "be", "distribution": "exponential", "rate": "(x)/(2)", "dorm": "1", "transient": false}},
         {"data": {"id": "5", "name": "B", "type": "be", "distribution": "erlang", "rate": 0.5, "phases": 2, "dorm": 0}},
         {"data": {"id": "6", "name": "C", "type": "be", "distribution": "weibull", "shape": "2", "rate": "3"}},
         {"data": {"id": "7", "name": "D", "type": "be", "distribution": "const", "failed": false}},
         {"data": {"id": "8", "name": "Link", "type": "pdep", "probability": "1/2", "children": ["5", "4"]}}]}
        """;

    private const string Xml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <opsa-mef><define-fault-tree name="Plant">
          <define-gate name="Top"><or><gate name="G"/><and><basic-event name="A"/><not><house-event name="H"/></not></and></or></define-gate>
          <define-gate name="G"><label>Two of three</label><atleast min="2"><event name="A"/><basic-event name="B"/><basic-event name="C"/></atleast></define-gate>
        </define-fault-tree><model-data>
          <define-basic-event name="A"><float value="0.1"/></define-basic-event>
          <define-basic-event name="B"><exponential><parameter name="p"/><system-mission-time/></exponential></define-basic-event>
          <define-basic-event name="C"><Weibull><float value="2"/><float value="3"/><float value="0"/><system-mission-time/></Weibull></define-basic-event>
          <define-house-event name="H"><constant value="false"/></define-house-event>
          <define-parameter name="p"><mul><int value="2"/><float value="1e-3"/></mul></define-parameter>
        </model-data></opsa-mef>
        """;

    private const string DiagramText = """
        param x
        fdep storm
        series "Top"
          2-out-of-3 Vote // any two
            component "A" [#1] lambda=x/2
            parallel [see #2]
            complement
              B rate=2 shape=3
          standby "Pumps"
            component "Duty" lambda=1 dorm=1
            component "5\u0022" lambda=1 phases=2 dorm=0
          dynamic "Order" (pand, fdep) over "C" "D"
            "Order" pand "C" "D";
            "Link" fdep "A" "D";
            "C" lambda=1;
            "D" prob=0.5;

        parallel [#2]
          component "A" [same as #1]
          B
        """;

    private const string DiagramJson = """
        {"system":"Top","root":5,"parameters":["x"],"fdep":"simultaneous","blocks":[
          {"id":0,"type":"component","name":"A","distribution":"exponential","rate":"x/2","dorm":"1","repeated":true},
          {"id":1,"type":"k-out-of-n","name":"","k":2,"parts":[0,"A",{"type":"complement","parts":[{"name":"B","prob":0.1}]}]},
          {"id":2,"type":"component","name":"S","distribution":"erlang","rate":"1","phases":"2","dorm":"0"},
          {"id":3,"type":"standby","name":"Pumps","parts":[{"name":"Duty","rate":2,"shape":3},2]},
          {"id":4,"type":"dynamic","name":"P","label":"pand","tree":"toplevel \"P\";\n\"P\" pand C D;\nF fdep C D;\nC lambda=1;\nD lambda=x;\n"},
          {"id":5,"type":"series","name":"Top","parts":[1,3,4]}
        ]}
        """;

    private static readonly string[] Fragments =
    [
        ";", "\"", "=", "\n", "\r", " ", ",", "\\", "//", "/*", "*/", "(", ")", "^", "-", "/", "“", "\uFEFF", "\u00A0", "\0", "0", "1", "-1", "1e999", "99999999999",
        "toplevel", "param", " pdep=", " repl=2", " phases=", "{", "}", "[", "]", ":", "null", "\\ud800", "<", ">", "&", "&#0;", "<!--", "<![CDATA[", "<and>", "</and>",
        "\t", "#", " [#1]", " [same as #2]", "\nseries\n ", "standby", "dynamic",
    ];

    private static readonly string[] GateTypes = "and or 1of2 2of3 vot2 pand pand-excl por wsp csp wsp sand fdep fdep pdep=0.5 seq mutex not xor inhibit ru 2insp1".Split(' ');

    private static readonly string[] Events =
    [
        "lambda=1", "lambda=2 dorm=0.5", "lambda=0", "lambda=1 dorm=3", "lambda=1 phases=2", "prob=1", "prob=0.5", "lambda=1 prob=0.5", "cnst false", "lambda=1 repl=2",
        "rate=2 shape=2", "lambda=1 res=0.5", "lambda=1 repair=1",
    ];

    private static int Rounds => int.Parse(Environment.GetEnvironmentVariable("GALILEO_FUZZ_ROUNDS") ?? "2000", CultureInfo.InvariantCulture);

    [Theory]
    [InlineData("Galileo")]
    [InlineData("JSON")]
    [InlineData("Open-PSA")]
    [InlineData("rbd")]
    [InlineData("rbd-json")]
    public void DamagedFilesGetAnAnswer(string format)
    {
        byte[][] seeds = format == "Galileo"
            ? [.. Directory.GetFiles(Places.InRoot("tests/cases"), "*.dft").Order(StringComparer.Ordinal).Select(File.ReadAllBytes)]
            : [Encoding.UTF8.GetBytes(format switch { "JSON" => Json, "rbd" => DiagramText, "rbd-json" => DiagramJson, _ => Xml })];

        Fuzz(random => Damage(seeds[random.Next(seeds.Length)], random));
    }

    [Fact]
    public void ArbitraryDefinitionsGetAnAnswer() => Fuzz(random =>
    {
        var (gates, text) = (random.Next(1, 5), new StringBuilder("toplevel N0;\n"));
        for (var index = 0; index < gates + 4; index++)
        {
            var inputs = Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"N{random.Next(random.Next(20) == 0 ? 0 : index + 1, gates + 4)}");
            var definition = index < gates ? $"{GateTypes[random.Next(GateTypes.Length)]} {string.Join(' ', inputs)}" : Events[random.Next(Events.Length)];
            text.Append(CultureInfo.InvariantCulture, $"N{index} {definition};\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    });

    private static void Fuzz(Func<Random, byte[]> generate)
    {
        var read = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var random = new Random(round);
            var content = generate(random);
            var options = new ReadOptions { Dialect = random.Next(3) == 0 ? Dialect.DftCalc : Dialect.Storm, SimultaneousDependencies = random.Next(4) == 0 };

            var failure = Record.Exception(() => read += IsRead(content, options) ? 1 : 0);

            Assert.True(failure is null, $"round {round}, {options}:\n{Encoding.UTF8.GetString(content)}\n{failure}");
        }

        // Otherwise the inputs would not get past the syntax, or not be damaged at all.
        Assert.InRange(read, Rounds / 100, Rounds * 9 / 10);
    }

    private static byte[] Damage(byte[] seed, Random random)
    {
        List<byte> bytes = [.. seed];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var (at, from) = (random.Next(bytes.Count + 1), random.Next(seed.Length + 1));
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(3) == 0 ? random.Next(1 << random.Next(6)) : 0));
            bytes.InsertRange(at, random.Next(5) switch
            {
                0 => [(byte)random.Next(256)],
                1 => seed[from..Math.Min(seed.Length, from + random.Next(60))],
                2 => [],
                _ => Encoding.UTF8.GetBytes(Fragments[random.Next(Fragments.Length)]),
            });
        }

        return [.. bytes];
    }

    private static bool IsRead(byte[] content, ReadOptions options)
    {
        var result = TreeReader.Read(content, options);
        Assert.Equal(result.Tree is null, result.Diagnostics.Any(diagnostic => diagnostic.Severity is Severity.Error));
        GrammarTests.AssertScansAlike(result.Text);
        if (result.Tree is not { } tree)
        {
            return false;
        }

        AssertPromises(tree);
        Lints.Find(tree);
        if (TreeReader.FormatOf(result.Text) is TreeFormat.Galileo)
        {
            FormatterTests.AssertFaithful(result, options);
            StormSpelling.Find(content, result.Text, options.Dialect);
        }

        return true;
    }

    private static void AssertPromises(FaultTree tree)
    {
        var place = tree.BottomUp.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        Assert.Distinct(tree.Elements.Select(element => element.Name));
        Assert.True(tree[tree.Top].Kind.HasOutput());
        Assert.Empty(StructuralFaults.Find(tree));
        Assert.All(tree.Elements, (element, index) =>
        {
            Assert.Equal(element.IsBasicEvent, element.Inputs.IsEmpty);
            Assert.True(element.Inputs.All(input => tree[input].Kind.HasOutput() && place[input] < place[index]));
            Assert.True(element.Kind is not ElementKind.Dependency || element.Inputs.Skip(1).All(input => tree[input].IsBasicEvent));
            Assert.True(element.Kind is not ElementKind.Vote || (element.Threshold >= 1 && element.Threshold <= element.Inputs.Length));
            Assert.True(element.Distribution is not Distribution.Erlang { Phases: < 2 });
        });
    }
}
