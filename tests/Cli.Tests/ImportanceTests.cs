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
        Assert.Equal("file,name,probability,birnbaum,criticality,fussellVesely,raw,rrw\n-,a,0.5,0.625,1,1,2,Infinity\n",
            Galileo.Pipe(Small, "importance", "-", "--csv", "--top", "1").Succeeded());
        Assert.Contains("\"raw\":2,\"rrw\":\"Infinity\"}", Galileo.Pipe(Small, "importance", "-", "--json").Succeeded(), StringComparison.Ordinal);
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
