using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public class ImportanceTests
{
    private const string Small = "toplevel top; top and a either; either or b c; a prob=0.5; b prob=0.25; c prob=0.5;";

    [Fact]
    public void TheLevelCrossingMatchesBruteForce() => AssertMatchesBruteForce(
        ["examples/level-crossing.dft", "--time", "100"],
        [.. Enumerable.Range(1, 16).Select(number => $"x{number}")],
        [18e-3, 1.347e-4, 2.85e-6, 1.347e-4, 5e-8, 4e-6, 5e-6, 5e-6, 4e-4, 4e-4, 4e-4, 4e-4, 3e-6, 3e-6, 5e-5, 5e-5],
        state => (state & 0xFF) != 0 || ((state & 0x300) != 0 && (state & 0xC00) != 0 && (state & 0x3000) != 0 && (state & 0xC000) != 0));

    [Fact]
    public void TheGatewaysB1MatchesBruteForce() => AssertMatchesBruteForce(
        ["examples/asn-gateway.dft", "--top-event", "B1", "--time", "100", "--set",
            "code=1e-3", "--set", "hardware=1e-3", "--set", "people=1e-3", "--set", "threat=1e-3"],
        ["E21", "E1", "E2", "E6", "E7", "D1", "D4", "E3", "E4", "E5", "E8", "E9", "E10"],
        [.. Enumerable.Repeat(1e-3, 13)],
        state => state >= 32 || ((state & 1) == 1 && state > 1));

    [Fact]
    public void AnInfiniteWorthIsWrittenAsSuchInEveryFormat()
    {
        Assert.Matches(@"\na +0\.5 +0\.625 +1 +1 +2 +infinite\n", Galileo.Pipe(Small, "importance", "-").Succeeded());
        Assert.Equal("file,name,probability,birnbaum,criticality,fussellVesely,raw,rrw,cutSetFussellVesely\n-,a,0.5,0.625,1,1,2,Infinity,1\n",
            Galileo.Pipe(Small, "importance", "-", "--csv", "--top", "1").Succeeded());
        Assert.Contains("\"raw\":2,\"rrw\":\"Infinity\",", Galileo.Pipe(Small, "importance", "-", "--json").Succeeded(), StringComparison.Ordinal);
    }

    /// <summary>Q = 1 - 0.75 × 0.46 = 0.655, and the one cut set with a has 0.25. An event that has failed for sure is in no cut set.</summary>
    [Theory]
    [InlineData("toplevel T; T or P Q; P and a b; Q and c d; a prob=0.5; b prob=0.5; c prob=0.6; d prob=0.9;", 0.25 / 0.655)]
    [InlineData("toplevel T; T or P Q; P and a b; Q and b h; a prob=0.5; b prob=0.5; h prob=1;", 0.0)]
    [InlineData("toplevel T; T or a b; a prob=1; b prob=0.5;", null)]
    [InlineData("toplevel T; T or a P; P pand b c; a prob=0.5; b lambda=1; c lambda=1;", 0.5 / 0.75)]
    [InlineData("toplevel T; T or b P; P pand a c; b prob=0.5; a lambda=1; c lambda=1;", null)]
    public void TheCutSetMeasureIsTheShareOfAnEventsCutSets(string tree, double? expected)
    {
        var events = JsonElement.Parse(Galileo.Pipe(tree, "importance", "-", "-t", "100", "--json").Succeeded()).GetProperty("events");
        var share = events.EnumerateArray().Single(each => each.GetProperty("name").GetString() == "a").GetProperty("cutSetFussellVesely");
        Assert.Equal(expected ?? -1, share.ValueKind is JsonValueKind.Null ? -1 : share.GetDouble(), 1e-12);
    }

    [Fact]
    public void WideGatesHaveTheCutSetMeasureAndWhatIsOverBudgetIsSaid()
    {
        var inputs = Lines.Each(3000, "e#");
        var events = Lines.Each(3000, "e# prob=0.5;");
        var wide = Galileo.Pipe($"toplevel T; T or {inputs}; {events}", "importance", "-", "--csv", "--top", "1", "--max-states", "100000");
        var vote = Galileo.Pipe($"toplevel T; T vot3 {inputs}; {events}", "importance", "-", "--csv", "--top", "1", "--max-states", "100000");

        Assert.EndsWith(",0.5\n", wide.Succeeded());
        Assert.EndsWith(",\n", vote.Succeeded());
        Assert.Contains("importance of 3000 events is left out", vote.Error);
    }

    /// <summary>With Q = 0.5 to many digits, b has RAW - 1 = (1 - p) × 0.5 × 1e-20 / Q and RRW - 1 = p × 0.5 × 1e-20 / Q0.</summary>
    [Fact]
    public void AWorthNearOneKeepsItsExcess() => Assert.Matches(
        @"\nb .* 1\+7\.5e-21 +1\+2\.5e-21\n",
        Galileo.Pipe("toplevel T; T or a G; G and b c; a prob=0.5; b prob=0.25; c prob=1e-20;", "importance", "-").Succeeded());

    /// <summary>Under an OR, the Birnbaum importance of an event is the survival of the others.</summary>
    [Fact]
    public void ARangeOfTimesGivesEachItsRowsAndOnePlot()
    {
        const string Pair = "toplevel T; T or a b c; a lambda=2; b lambda=0.5; c lambda=0.5;";
        using var scratch = new Scratch();

        var csv = Galileo.Pipe(Pair, "importance", "-", "-t", "1:3:1", "--top", "2", "--csv", "--plot", scratch["plot.svg"]).Succeeded();
        var rows = csv.TrimEnd().Split('\n').Select(line => line.Split(',')).ToList();

        Assert.Equal(["time", "1", "1", "2", "2", "3", "3"], rows.Select(row => row[^1]));
        Assert.All(rows.Where(row => row[1] == "a").AtLeast(3), row => Assert.Equal(Math.Exp(-Number(row[^1])), Number(row[3]), 1e-12));
        Assert.Equal(3, Galileo.Pipe(Pair, "importance", "-", "-t", "1,2,3", "--json").Succeeded().Count(letter => letter == '\n'));
        var plot = System.Xml.Linq.XDocument.Load(scratch["plot.svg"]).Descendants().ToList();
        Assert.Equal(2, plot.Count(element => element.Name.LocalName == "polyline"));
        Assert.Contains(plot, element => element.Value == "b, c");

        static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
    }

    /// <summary>Inputs of one AND are equal, and those of one OR rank by probability. b is above a only where c is likely.</summary>
    [Theory]
    [InlineData("b", "c", "equal")]
    [InlineData("a", "b", "undecided")]
    [InlineData("d", "a", "first")]
    public void TwoEventsAreOrderedByFussellVesely(string first, string second, string verdict)
    {
        const string Tree = "toplevel T; T or a d G; G and b c; a prob=0.1; d prob=0.2; b prob=0.3; c prob=0.4;";
        var result = JsonElement.Parse(Galileo.Pipe(Tree, "importance", "-", "--compare", first, second, "--json").Succeeded());
        Assert.Equal(verdict, result.GetProperty("fussellVeselyVerdict").GetString());
    }

    [Fact]
    public void ARatioOfZeroesIsUndefined() => Assert.Contains(
        "\"birnbaum\":0,\"criticality\":null,\"fussellVesely\":null,\"raw\":null,\"rrw\":null",
        Galileo.Pipe("toplevel top; top and a b; a lambda=1; b lambda=1;", "importance", "-", "--time", "0", "--json").Succeeded(),
        StringComparison.Ordinal);

    [Fact]
    public void PairsAreRankedByMagnitude() =>
        Assert.Equal("file,first,second,birnbaum\n-,a,c,0.75\n-,a,b,0.5\n-,b,c,-0.5\n", Galileo.Pipe(Small, "importance", "-", "--pairs", "--csv").Succeeded());

    [Theory]
    [InlineData("b", "c", "equal", "second")]
    [InlineData("a", "b", "first", "undecided")]
    [InlineData("c", "a", "second", "second")]
    public void TwoEventsAreCompared(string first, string second, string structure, string verdict)
    {
        var result = JsonElement.Parse(Galileo.Pipe(Small, "importance", "-", "--compare", first, second, "--json").Succeeded());
        Assert.Equal((structure, verdict), (result.GetProperty("structure").GetString(), result.GetProperty("verdict").GetString()));
    }

    [Fact]
    public void TheCoherenceCheckNamesWhatBreaksIt()
    {
        Assert.StartsWith("coherent", Galileo.Pipe(Small, "importance", "-", "--coherence").Succeeded(), StringComparison.Ordinal);
        var outcome = Galileo.Pipe(
            "toplevel top; top or a both n; both and a b; n not c; a lambda=1; b lambda=1; c lambda=1;", "importance", "-", "--coherence", "--json");
        Assert.Equal((1, """{"file":"-","coherent":false,"notMonotone":["c"],"irrelevant":["b"]}"""), (outcome.ExitCode, outcome.Output.TrimEnd()));
    }

    [Theory]
    [InlineData("no basic event \"top\"", "top and a b;", "--compare", "a", "top")]
    [InlineData("choose one", "top and a b;", "--pairs", "--coherence")]
    [InlineData("\"top\" is dynamic", "top pand a b;", "--pairs")]
    [InlineData("repair", "top and a c; c lambda=1 repair=1;")]
    public void WhatCannotBeDoneIsRefusedWithItsCause(string cause, string gates, params string[] options)
    {
        var outcome = Galileo.Pipe($"toplevel top; a lambda=1; b lambda=1; {gates}", ["importance", "-", .. options]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    /// <summary>Bit i of a state is the event of the i-th name, and the time is 100.</summary>
    private static void AssertMatchesBruteForce(string[] arguments, string[] names, double[] rates, Func<int, bool> fails)
    {
        var result = JsonElement.Parse(Galileo.Run(["importance", Places.InRoot(arguments[0]), .. arguments[1..], "--json"]).Succeeded());
        var chances = Array.ConvertAll(rates, rate => 1 - Math.Exp(-100 * rate));
        var weights = chances.Aggregate<double,
            double[]>([1], (earlier, chance) => [.. earlier.Select(weight => weight * (1 - chance)), .. earlier.Select(weight => weight * chance)]);
        var top = weights.Where((_, state) => fails(state)).Sum();
        Assert.Equal(top, result.GetProperty("probability").GetDouble(), 1e-12);
        foreach (var (bit, name) in names.Index())
        {
            var measures = result.GetProperty("events").EnumerateArray().Single(each => each.GetProperty("name").GetString() == name);
            var (ifFailed, ifWorking) =
                (weights.Where((_, state) => fails(state | (1 << bit))).Sum(), weights.Where((_, state) => fails(state & ~(1 << bit))).Sum());
            var birnbaum = weights.Where((_, state) => fails(state | (1 << bit)) && !fails(state & ~(1 << bit))).Sum();
            (string, double)[] expected =
                [("birnbaum", birnbaum), ("criticality", birnbaum * chances[bit] / top),
                    ("fussellVesely", birnbaum * chances[bit] / top), ("raw", ifFailed / top), ("rrw", top / ifWorking)];
            Assert.All(expected, pair => Assert.Equal(1, measures.GetProperty(pair.Item1).GetDouble() / pair.Item2, 1e-9));
        }
    }
}
