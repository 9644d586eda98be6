using System.Text;

namespace GalileoTools.Parser.Tests;

public sealed class JsonTreeReaderTests
{
    private const string Pump = """{"data": {"id": "0", "name": "Pump", "type": "be", "rate": "0.002", "dorm": "1"}}""";

    [Fact]
    public void ReadsEveryTypeOfNode()
    {
        var tree = Trees.Parse("""
            {"nodes": [
              {"group": "nodes", "data": {"id": "1", "name": "Main pump", "type": "be_exp", "rate": 1e-3, "dorm": "1/2", "transient": true, "repair": "0"},
               "position": {"x": 10.5, "y": -3}},
              {"data": {"id": 2, "name": "B", "type": "be", "distribution": "erlang", "rate": "(x)/(2)", "phases": "3", "dorm": 0, "relevant": true}},
              {"data": {"id": "3", "name": "C", "type": "be", "distribution": "const", "failed": true}},
              {"data": {"id": "4", "name": "D", "type": "be", "distribution": "weibull", "rate": 2, "shape": 3}},
              {"data": {"id": "5", "name": "E", "type": "be", "distribution": "lognormal", "mean": -1, "stddev": 0.5}},
              {"data": {"id": "6", "name": "F", "type": "be", "distribution": "probability", "prob": 0.25}},
              {"data": {"id": "7", "name": "Box", "type": "compound"}, "position": {"x": 0, "y": 0}},
              {"group": "edges", "data": {"id": "e", "source": "8", "target": "1"}},
              {"data": {"id": "8", "name": "Vote", "type": "vot", "voting": "2", "children": ["9", "3", "4"], "label": "Two of three"}},
              {"data": {"id": "9", "name": "Order", "type": "por", "inclusive": false, "children": ["1", 2]}},
              {"data": {"id": "10", "name": "Link", "type": "pdep", "probability": "0.3", "children": ["5", "6"]}}],
             "parameters": ["x"], "toplevel": 8}
            """);

        Assert.Equal(["Main pump", "B", "C", "D", "E", "F", "Vote", "Order", "Link"], tree.Elements.Select(element => element.Name));
        Assert.Equal("Vote", tree.TopEvent);
        Assert.Equal<Distribution>(
            [
                new Distribution.Exponential(new Rational(1, 1000)), new Distribution.Erlang(Quantity.Parameter("x") / 2, 3), new Distribution.Probability(1),
                new Distribution.Weibull(2, 3), new Distribution.LogNormal(-1, new Rational(1, 2)), new Distribution.Probability(new Rational(1, 4)),
            ],
            tree.Elements.Take(6).Select(element => element.Distribution));
        Assert.Equal(new ElementDetails { IsTransient = true, Position = (10.5, -3) }, tree[0].Details);
        Assert.Equal<Quantity>([new Rational(1, 2), 0, 1], tree.Elements.Take(3).Select(element => element.Dormancy));
        Assert.True(tree[1].Details.IsRelevant && tree[7].IsExclusive);
        Assert.Equal([2, 7, 2, 3], tree[6].Inputs.Prepend(tree[6].Threshold));
        Assert.Equal<Quantity>(new Rational(3, 10), tree[8].Probability);
    }

    [Fact]
    public void KeepsNodesWithOneNameApart()
    {
        var result = TreeReader.Parse(File("""{"data": {"id": "1", "name": "Top", "type": "and", "children": ["0", "2"]}}, """ + Pump.Replace("\"0\"", "\"2\"")));

        Assert.Equal(["Pump", "Pump_n2"], result.Tree![1].Inputs.Select(input => result.Tree[input].Name));
        Assert.Equal("GAL1004", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void UsesTheValuesOfAParameterObject()
    {
        var result = TreeReader.Parse("""{"parameters": {"x": 0.5}, "toplevel": "0", "nodes": [{"data": {"id": "0", "name": "A", "type": "be", "rate": "3*x"}}]}""");

        Assert.Equal(new Distribution.Exponential(new Rational(3, 2)), result.Tree![0].Distribution);
        Assert.Empty(result.Tree.Parameters);
        Assert.Equal("GAL1006", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void ReadsABareArrayGivenItsTop()
    {
        Assert.Contains("toplevel", Assert.Single(TreeReader.Parse($"[{Pump}]").Diagnostics).Message);
        Assert.Equal("Pump", Trees.Parse($"[{Pump}]", new ReadOptions { TopEvent = "Pump" }).TopEvent);
    }

    [Theory]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1, "repair": 2}""", "GAL1006", "repair")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1, "cov": 0.9}""", "GAL1005", "cov")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1, "phases": 2}""", "GAL1005", "phases")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": "0,5"}""", "GAL1003", "rate")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": "1\nB lambda=2"}""", "GAL1003", "rate")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": "y"}""", "GAL1003", "y")]
    [InlineData("""{"id": "1", "name": "A", "type": "be"}""", "GAL1003", "has no \"rate\"")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": -1}""", "GAL0304", "negative")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1, "rate": 2}""", "GAL0305", "twice")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1, "transient": "yes"}""", "GAL1003", "true or false")]
    [InlineData("""{"id": "1", "name": "A", "type": "be_exp", "distribution": "weibull"}""", "GAL0303", "be_exp")]
    [InlineData("""{"id": "1", "name": "A", "type": "or", "children": ["0", "7"]}""", "GAL0203", "\"7\"")]
    [InlineData("""{"id": "1", "name": "A", "type": "or", "children": []}""", "GAL0206", "no inputs")]
    [InlineData("""{"id": "1", "name": "A", "type": "or", "children": ["1"]}""", "GAL0205", "cycle")]
    [InlineData("""{"id": "1", "name": "A", "type": "vot", "voting": 1.5, "children": ["0"]}""", "GAL1003", "whole number")]
    [InlineData("""{"id": "1", "name": "A", "type": "maybe"}""", "GAL0103", "maybe")]
    [InlineData("""{"id": "0", "name": "A", "type": "or"}""", "GAL0204", "id \"0\"")]
    [InlineData("""{"id": "1", "type": "be", "rate": 1}""", "GAL1004", "no name")]
    [InlineData("""{"id": "1", "name": "A", "type": "be", "rate": 1}, "position": {"x": null, "y": 2}""", "GAL1005", "position")]
    [InlineData("""{"name": "A", "type": "or"}""", "GAL1002", "id")]
    [InlineData("""{"id": "1", "name": "\ud800"}""", "GAL1001", "surrogate")]
    [InlineData("""{"id": "1" "name": "A"}""", "GAL1001", "not valid JSON")]
    public void NamesTheCauseAndItsLine(string data, string code, string mention)
    {
        var diagnostic = Assert.Single(TreeReader.Parse(File($$"""{"data": {{data}}}""")).Diagnostics);

        Assert.Equal((code, 3), (diagnostic.Code, diagnostic.Span.Line));
        Assert.Contains(mention, diagnostic.Message);
    }

    [Fact]
    public void CountsColumnsInCharacters()
    {
        const string Line = """{"data": {"id": "1", "name": "Größe", "type": "or", "children": ["9"]}}""";

        Assert.Equal(new SourceSpan(3, Line.IndexOf("\"9\"", StringComparison.Ordinal) + 1, 3), Assert.Single(TreeReader.Parse(File(Line)).Diagnostics).Span);
    }

    [Theory]
    [InlineData(999, true)]
    [InlineData(1000, false)]
    [InlineData(1_000_000, false)]
    public void NestsToTheLimit(int arrays, bool isRead)
    {
        var result = TreeReader.Parse($$"""{"toplevel": "0", "view": {{new string('[', arrays)}}{{new string(']', arrays)}}, "nodes": [{{Pump}}]}""");

        Assert.Equal(isRead ? [] : ["the file nests deeper than the limit of 1000 levels"], result.Diagnostics.Select(diagnostic => diagnostic.Message));
    }

    [Fact]
    public void ReadsPastComments() => Assert.Equal("Pump", Trees.Parse($$"""
        // exported
        /* by hand */ {"toplevel": "0", "nodes": [{{Pump}},]}
        """).TopEvent);

    [Fact]
    public void ReadsUtf16() =>
        Assert.Equal("Pump", TreeReader.Read((byte[])[0xFF, 0xFE, .. Encoding.Unicode.GetBytes($$"""{"toplevel": "0", "nodes": [{{Pump}}]}""")]).Tree!.TopEvent);

    [Fact]
    public void AnswersDamagedFilesWithDiagnostics() => Damage.Survives(
        File("""{"data": {"id": "1", "name": "Top", "type": "vot", "voting": 1, "children": ["0"]}, "position": {"x": 1, "y": 2}}"""),
        "{", "}", "[", "]", "\"", ",", ":", "null", "1e999", "\\u0000", "\"parameters\": {\"x\": [], \"\": 1},", "\"nodes\": 1,", "\"data\": [],", "ä", "/*");

    private static string File(string lastNode) => $"{{\"toplevel\": \"1\", \"nodes\": [\n{Pump},\n{lastNode}\n]}}";
}
