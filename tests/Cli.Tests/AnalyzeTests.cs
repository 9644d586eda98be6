using System.Globalization;
using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public class AnalyzeTests
{
    private const string Single = "toplevel t; t or a; a lambda=0.5 dorm=1;";
    private const string Open = "param x; param y; toplevel t; t wsp a b; a lambda=x dorm=0; b lambda=y dorm=0;";
    private const string Race = "toplevel t; t pand a b; f fdep s b a; s lambda=1 dorm=1; a lambda=0 dorm=1; b lambda=0 dorm=1;";

    [Theory]
    [InlineData("- --time 2 1", "2 1")]
    [InlineData("- --time 1,2 --time 5", "1 2 5")]
    [InlineData("- --time 0:0.3:0.1 1e3", "0 0.1 0.2 0.3 1000")]
    [InlineData("- -t 10:20", "10 11 12 13 14 15 16 17 18 19 20")]
    [InlineData("--time 1 2 -", "1 2")]
    [InlineData("-", "1")]
    public void TakesTimesListsAndRanges(string arguments, string times)
    {
        var points = Json(Analyze(Single, $"{arguments} --json")).GetProperty("unreliability").EnumerateArray().ToList();
        Assert.Equal(times.Split(' ').Select(Number), points.Select(point => point.GetProperty("time").GetDouble()));
        Assert.All(points, point => Assert.Equal(1 - Math.Exp(-0.5 * point.GetProperty("time").GetDouble()), point.GetProperty("max").GetDouble(), 1e-15));
    }

    [Theory]
    [InlineData(Single, "- --time soon", "\"soon\"")]
    [InlineData(Single, "- --time=-1", "negative")]
    [InlineData(Single, "- --time 5:1", "no range")]
    [InlineData(Single, "- --time 0:1:0", "no range")]
    [InlineData(Single, "- --time 0:1:1e-9", "limit")]
    [InlineData(Single, "--time 1 2", "needs a file")]
    [InlineData(Single, "- --json --csv", "choose")]
    [InlineData(Single, "- --time 1 --fail-above 2", "probability")]
    [InlineData(Single, "- --mttf --fail-above 0.1", "--time")]
    [InlineData(Single, "- --time 1 --plot tree.dft", ".svg")]
    [InlineData(Single, "- --set z=1,2", "\"z\"")]
    [InlineData(Open, "- --set x=1", "\"y\"")]
    [InlineData("toplevel t; t or n a; n not a; a lambda=1 dorm=1;", "- --mttf", "\"n\"")]
    [InlineData("toplevel t; t or pump; pump lambda=1 dorm=1 repair=2;", "-", "\"pump\"")]
    public void RefusesWithTheCause(string tree, string arguments, string cause)
    {
        var outcome = Analyze(tree, arguments);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ShowsARangeAndAnInfiniteMeanToPeople()
    {
        var table = Analyze(Race, "- --time 1 --mttf").Succeeded();
        Assert.Matches(@"^time +unreliability min +unreliability max +error at most\n1 +0 +0\.63212\d+ ", table);
        Assert.Matches(@"\nMTTF min +MTTF max +error at most\n1 +infinite ", table);
    }

    [Fact]
    public void ResolvesRacesInTheOrderOfTheFile()
    {
        Assert.Equal("Infinity", Json(Analyze(Race, "- --mttf --races first --json")).GetProperty("mttf").GetProperty("min").GetString());
        var swapped = Race.Replace("s b a", "s a b", StringComparison.Ordinal);
        Assert.Equal(1, Json(Analyze(swapped, "- --mttf --races first --json")).GetProperty("mttf").GetProperty("max").GetDouble());
    }

    [Fact]
    public void GivesARowForEachCombinationOfValues()
    {
        var rows = Analyze(Open, "- --mttf --csv --set x=1,2 --set y=4,5").Succeeded().TrimEnd().Split('\n').Select(line => line.Split(',')).ToList();
        Assert.Equal(["file", "x", "y"], rows[0][..3]);
        var column = Array.IndexOf(rows[0], "mttf_max");
        Assert.Equal([(1, 4, 1.25), (1, 5, 1.2), (2, 4, 0.75), (2, 5, 0.7)], rows.Skip(1).Select(row => (Number(row[1]), Number(row[2]), Math.Round(Number(row[column]), 9))));
    }

    [Theory]
    [InlineData("0.64", 0)]
    [InlineData("0.63", 1)]
    public void FailsWhereTheWorstCaseIsAboveTheLimit(string limit, int code) => Assert.Equal(code, Analyze(Race, $"- --time 0.5 1 --fail-above {limit}").ExitCode);

    [Fact]
    public void NamesTheModuleThatIsOverBudget()
    {
        var outcome = Analyze($"toplevel t; t or x pool; x lambda=1 dorm=1; pool wsp {Lines.Each(12, "e#")}; {Lines.Each(12, "e# lambda=# dorm=0.5;")}", "- --max-states 100");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("\"pool\"", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void OneBadFileStopsNoOtherAndNamesStayText()
    {
        using var scratch = new Scratch();
        scratch.Write("a,\"b\".dft", Single);
        scratch.Write("bad.dft", "toplevel t;");
        var outcome = Galileo.Run("analyze", scratch.Folder, "--time", "0", "--csv");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal($"\"{scratch.Folder}/a,\"\"b\"\".dft\",0,0,0,0,,,", Assert.Single(outcome.Output.TrimEnd().Split('\n').Skip(1)));
        Assert.Equal("'=1+1.dft", Csv.Text("=1+1.dft"));
    }

    [Fact]
    public void PlotsEachRowAndPrintsOnlyTheTimesAskedFor()
    {
        using var scratch = new Scratch();
        var lines = Analyze(Open, $"- --time 3 --set x=1,2 --set y=4 --json --plot {scratch["curve.svg"]}").Succeeded().TrimEnd().Split('\n');
        Assert.Equal([1, 1], lines.Select(line => JsonDocument.Parse(line).RootElement.GetProperty("unreliability").GetArrayLength()));
        Assert.Contains("x=2", System.Xml.Linq.XDocument.Load(scratch["curve.svg"]).Root!.Value, StringComparison.Ordinal);
    }

    [TheoryNeeding("shared")]
    [InlineData]
    [InlineData("--no-reduce")]
    public void AgreesWithStormOnTheCorpus(params string[] options)
    {
        var rows = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Skip(1).Select(line => line.Split('\t')).Where(row => row[5].Length > 0).ToList();
        foreach (var row in rows.AtLeast(300))
        {
            var result = Json(Galileo.Run(["analyze", Places.InShared($"corpus/{row[0]}"), "--time", row[5], "--mttf", "--json", .. options]));
            AssertClose([.. row[6..10].Where(cell => cell.Length > 0).Select(Number).AtLeast(2)], Measures(result), row[0], absolute: 1e-9);
        }
    }

    [FactNeeding("python3")]
    public void AgreesWithTheBruteForceOnRandomTrees()
    {
        using var scratch = new Scratch();
        var expected = Outside.Python(Places.InRoot("tests/Cli.Tests/reference_values.py"), scratch.Folder, "20", "1").Succeeded().TrimEnd().Split('\n');
        foreach (var options in (string[][])[[], ["--no-reduce"]])
        {
            var actual = Galileo.Run(["analyze", scratch.Folder, "--time", "1", "--mttf", "--json", .. options]).Succeeded().TrimEnd().Split('\n');
            Assert.Equal((180, 180), (expected.Length, actual.Length));
            foreach (var (reference, own) in expected.Zip(actual))
            {
                AssertClose(Measures(JsonDocument.Parse(reference).RootElement), Measures(JsonDocument.Parse(own).RootElement), own, absolute: 0);
            }
        }
    }

    private static Outcome Analyze(string tree, string arguments) => Galileo.Pipe(tree, ["analyze", .. arguments.Split(' ')]);

    private static JsonElement Json(Outcome outcome) => JsonDocument.Parse(outcome.Succeeded()).RootElement;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double[] Measures(JsonElement result) =>
    [
        .. from range in (JsonElement[])[result.GetProperty("unreliability")[0], result.GetProperty("mttf")]
           from key in (string[])["min", "max"]
           select Number(range.GetProperty(key).ToString()),
    ];

    private static void AssertClose(double[] expected, double[] actual, string what, double absolute) => Assert.True(
        expected.Zip(actual).All(pair => pair.First == pair.Second || Math.Abs(pair.First - pair.Second) <= Math.Max(absolute, 1e-6 * Math.Min(pair.First, pair.Second))),
        $"{what}: expected {string.Join(' ', expected)}, got {string.Join(' ', actual)}");
}
