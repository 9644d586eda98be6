using System.Globalization;
using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public class CutsTests
{
    private static readonly string Crossing = Places.InRoot("examples/level-crossing.dft");

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Places.InRoot("examples"), "*.dft").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];

    [Theory]
    [MemberData(nameof(Examples))]
    public Task EachExampleGivesTheVerifiedList(string name)
    {
        const int LinesKept = 200;
        var path = Places.InRoot($"examples/{name}.dft");
        var count = Galileo.Run("cuts", path, "--count").Succeeded();
        var list = long.Parse(count, CultureInfo.InvariantCulture) <= LinesKept ? Galileo.Run("cuts", path) : Galileo.Run("cuts", path, "--top", "20");
        return Verifier.Verify($"count: {count}{list.Succeeded()}").UseDirectory(Places.InRoot("tests/snapshots/cuts")).UseFileName(name);
    }

    [Fact]
    public void TheGatewaysB1HasTheTwelveCutSetsOfItsPaper()
    {
        var lines = Galileo.Run("cuts", Places.InRoot("examples/asn-gateway.dft"), "--top-event", "B1").Succeeded().TrimEnd().Split('\n');
        string[] expected = ["D1", "D4", "E10", "E3", "E4", "E5", "E8", "E9", "E1 E21", "E2 E21", "E21 E6", "E21 E7"];
        Assert.Equal(expected.Order(), lines.Select(line => string.Join(' ', line.Split(' ').Order())).Order());
    }

    [Theory]
    [InlineData(24)]
    [InlineData(8, "--max-order", "3")]
    [InlineData(3, "--cut-off", "0.01", "--time", "100")]
    public void TheLevelCrossingIsCounted(int count, params string[] options)
    {
        Assert.Equal($"{count}\n", Galileo.Run(["cuts", Crossing, "--count", .. options]).Succeeded());
        Assert.Equal(count, Json(Galileo.Run(["cuts", Crossing, "--json", .. options])).GetProperty("cuts").GetArrayLength());
    }

    [Fact]
    public void JsonHoldsTheCountTheLikeliestAndTheBounds()
    {
        var result = Json(Galileo.Run("cuts", Crossing, "--json", "--top", "1", "--time", "100", "--inclusion-exclusion", "2"));
        Assert.Equal((Crossing, 24), (result.GetProperty("file").GetString(), result.GetProperty("count").GetInt32()));
        var cut = Assert.Single(result.GetProperty("cuts").EnumerateArray());
        Assert.Equal("""["x1"]""", cut.GetProperty("events").GetRawText());
        Assert.Equal(1 - Math.Exp(-1.8), cut.GetProperty("probability").GetDouble(), 1e-14);
        Assert.Equal(["exact", "upper bound", "upper bound", "upper bound", "lower bound"], result.GetProperty("bounds")
            .EnumerateArray().Select(bound => bound.GetProperty("is").GetString()));
        Assert.False(Json(Galileo.Run("cuts", Crossing, "--json", "--count")).TryGetProperty("cuts", out _));
    }

    [Theory]
    [InlineData("top xor a b;", "a !b\n!a b\n")]
    [InlineData("top pand b a;", "b -> a\n")]
    [InlineData("top hsp a b; link fdep c b;", "a b\na c\n")]
    [InlineData("top and a b; one fdep a b; two fdep b a;", "a\nb\n")]
    [InlineData("top and a z; z prob=1;", "a\n")]
    [InlineData("top and a z; z lambda=0;", "")]
    [InlineData("top or a z; z prob=1;", "{}\n")]
    [InlineData("top and a \"!b c\"; \"!b c\" lambda=1 repair=1;", "a \"!b c\"\n")]
    public void EachKindOfTreeIsListedInItsOwnWay(string gates, string expected) =>
        Assert.Equal(expected, Galileo.Pipe($"toplevel top; a lambda=1 dorm=1; b lambda=1 dorm=1; c lambda=1; {gates}", "cuts", "-").Succeeded());

    [Fact]
    public void JsonKeepsNegatedEventsApartAndNamesIntact()
    {
        var result = Json(Galileo.Pipe("toplevel top; top and \"a\\é\" n; n not b; \"a\\é\" prob=0.5; b prob=0.5;", "cuts", "-", "--json"));
        var cut = Assert.Single(result.GetProperty("cuts").EnumerateArray());
        Assert.Equal(("prime implicants", "a\\é", "b"),
            (result.GetProperty("kind").GetString(), cut.GetProperty("events")[0].GetString(), cut.GetProperty("not")[0].GetString()));
    }

    [Theory]
    [InlineData("at least 1", "level-crossing", "--top", "0")]
    [InlineData("choose one", "level-crossing", "--top", "1", "--count")]
    [InlineData("from 0 to 1", "level-crossing", "--cut-off", "2")]
    [InlineData("one time", "level-crossing", "--time", "1,5")]
    [InlineData("--set", "asn-gateway", "--top", "1")]
    [InlineData("dynamic", "hcas", "--bounds")]
    public void WhatCannotBeDoneIsRefusedWithItsCause(string cause, string example, params string[] options)
    {
        var outcome = Galileo.Run(["cuts", Places.InRoot($"examples/{example}.dft"), .. options]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [FactNeeding("shared")]
    public void TheAraliaTreesHaveScramsProbabilitiesAndCounts()
    {
        var rows = File.ReadLines(Places.InShared("corpus/ARALIA.tsv")).Skip(1).Select(line => line.Split('\t')).ToList();
        Floors.AssertCompared(rows.Count(row => row[1] != "" && row[2] != ""), floor: 20);
        foreach (var row in rows.Where(row => row[1] != "").AtLeast(30))
        {
            var path = Places.InShared($"corpus/openpsa/{row[0]}");
            var probability = Json(Galileo.Run("analyze", path, "--time", "1", "--json")).GetProperty("unreliability")[0].GetProperty("max").GetDouble();
            Assert.Equal(1, probability / double.Parse(row[1], CultureInfo.InvariantCulture), 1e-5);
            if (row[2] != "")
            {
                Assert.Equal($"{row[2]}\n", Galileo.Run("cuts", path, "--count").Succeeded());
            }
        }
    }

    private static JsonElement Json(Outcome outcome) => JsonElement.Parse(Assert.Single(outcome.Succeeded().TrimEnd().Split('\n')));
}
