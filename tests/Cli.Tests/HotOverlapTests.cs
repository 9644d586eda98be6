using System.Text.Json;

namespace GalileoTools.Cli.Tests;

/// <summary>Spare modules that overlap only in hot elements.</summary>
public class HotOverlapTests
{
    private const string Spares = "toplevel T; T wsp A B; A or a h; B or b h; a lambda=1 dorm=0; b lambda=2 dorm=0;";
    private const string Network = $"{Spares} h lambda=1 dorm=1;";

    [Theory]

    // First 1/(1 + 1); then, with chance 1/2, b is awake beside h for 1/(2 + 1).
    [InlineData(Network, 0.5 + (0.5 / 3))]

    // With chance 3/4 h never fails, and a and b follow each other.
    [InlineData($"{Spares} h prob=0.25;", 0.75 * 1.5)]

    // h is a spare itself, and takes B with it. So T fails with the later of a and h.
    [InlineData("toplevel T; T wsp a h B; B or b h; a lambda=1; b lambda=2 dorm=0; h lambda=1 dorm=1;", 1.5)]

    // h fails U and V in one step, which is in order, so T fails with the first of h and x.
    [InlineData("toplevel T; T or P x; P pand U V; U wsp A; V wsp B; A or a h; B or b h; a lambda=0 dorm=0; b lambda=0 dorm=0; h lambda=1; x lambda=1;", 0.5)]
    public void EachModuleWakesOnlyItsOwnPart(string tree, double mttf)
    {
        var reduced = Galileo.Pipe(tree, "reduce", "-", "--verify").Succeeded();

        Assert.Equal(mttf, Mttf(tree), 1e-8);
        Assert.Equal(mttf, Mttf(reduced), 1e-8);
        Galileo.Pipe(reduced, "check", "-", "--for", "storm").Succeeded();
    }

    [Theory]
    [InlineData($"{Spares} h lambda=1 dorm=0.5;", "both hold \"h\"")]
    [InlineData($"param d; {Spares} h lambda=1 dorm=d;", "both hold \"h\"")]
    [InlineData($"{Spares} h wsp x y; x lambda=1; y lambda=1 dorm=0;", "both hold \"y\"")]
    [InlineData($"{Network} G and A B;", "which is not hot")]
    [InlineData($"{Network} G and h c; D fdep c a; c lambda=1 dorm=0;", "which of them wakes \"c\"")]
    public void AnOverlapThatBearsOnDormancyIsRefused(string tree, string words)
    {
        var outcome = Galileo.Pipe(tree, "check", "-");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("GAL0501", outcome.Output);
        Assert.Contains(words, outcome.Output);
    }

    [Fact]
    public void ACommonCauseMayNotDecideWhoGetsASpare() => Assert.Contains(
        "GAL0504",
        Galileo.Pipe("toplevel T; T and U V; U wsp A s; V wsp B s; A or a h; B or b h; a lambda=1; b lambda=1; h lambda=1; s lambda=1 dorm=0;", "check", "-").Output);

    [Fact]
    public void StormRefusesTheOriginalButNotItsConversion()
    {
        var lines = Galileo.Pipe(Network, "fmt", "-").Succeeded();
        var forStorm = Galileo.Pipe(lines, "check", "-", "--for", "storm");

        Assert.Contains("warning GAL0410", Galileo.Pipe(lines, "check", "-").Succeeded());
        Assert.Equal(2, forStorm.ExitCode);
        Assert.Contains("error GAL0601: Storm refuses spare modules that overlap", forStorm.Output);
        Assert.DoesNotContain("GAL0410", Galileo.Pipe(Galileo.Pipe(lines, "convert", "-", "--to", "storm").Succeeded(), "check", "-", "--for", "storm").Succeeded());
    }

    /// <summary>The spare b is cold, so it can only fail after a.</summary>
    [Fact]
    public void TheCutsNameNoHelper() =>
        Assert.Equal(["a -> b", "h"], Galileo.Pipe(Network, "cuts", "-").Succeeded().TrimEnd().Split('\n').Order());

    [Theory]
    [InlineData("importance --time 1", "Birnbaum")]
    [InlineData("formula", "Q(t)")]
    [InlineData("report", "</html>")]
    [InlineData("convert --to json", "\"toplevel\"")]
    [InlineData("convert --to svg", "</svg>")]
    public void EveryCommandTakesThem(string command, string words) => Assert.Contains(words, Galileo.Pipe(Network, [.. command.Split(' '), "-"]).Succeeded());

    /// <summary>The values are from a direct enumeration of the triads' states. Storm gives them too, on the reduced trees.</summary>
    [TheoryNeeding("shared")]
    [InlineData("ftpp.2-1.dft", 6225.450726859)]
    [InlineData("ftpp.3-1.dft", 5156.888372620)]
    public void TriadsThatShareANetworkKeepTheirMeanTimeToFailure(string file, double mttf) =>
        Assert.Equal(mttf, Mttf(Galileo.Run("reduce", Places.InShared($"corpus/benchmarks/ftpp/{file}"), "--verify").Succeeded()), 1e-6);

    [FactNeeding("python3")]
    public void RandomTreesAgreeWithTheBruteForceBeforeAndAfterReduction()
    {
        using var scratch = new Scratch();
        var compared = 0;
        foreach (var line in Outside.Python(Places.InRoot("tests/Cli.Tests/hot_overlaps.py"), scratch.Folder, "40", "1").Succeeded().TrimEnd().Split('\n'))
        {
            var reference = JsonDocument.Parse(line).RootElement;
            var file = reference.GetProperty("file").GetString()!;
            var reduced = Galileo.Run("reduce", file, "--verify");
            if (reduced.Error.Contains("GAL0504", StringComparison.Ordinal) || !reduced.Error.Contains("GAL0410", StringComparison.Ordinal))
            {
                continue;
            }

            foreach (var tree in (string[])[File.ReadAllText(file), reduced.Succeeded()])
            {
                var own = Analysis(tree, "--time", "1").GetProperty("unreliability")[0];
                Assert.Equal(reference.GetProperty("unreliability")[0].GetDouble(), own.GetProperty("min").GetDouble(), 1e-6);
                Assert.Equal(reference.GetProperty("unreliability")[1].GetDouble(), own.GetProperty("max").GetDouble(), 1e-6);
            }

            compared++;
        }

        Assert.InRange(compared, 15, 40);
    }

    private static double Mttf(string tree) => Analysis(tree, "--mttf").GetProperty("mttf").GetProperty("min").GetDouble();

    private static JsonElement Analysis(string tree, params string[] measure) =>
        JsonDocument.Parse(Galileo.Pipe(tree, ["analyze", "-", "--json", "--no-reduce", .. measure]).Succeeded()).RootElement;
}
