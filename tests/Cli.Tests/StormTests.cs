using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

/// <summary>What <c>reduce</c> and <c>check</c> do for Storm's sake.</summary>
public sealed class StormTests
{
    private static readonly string Folder = Places.InRoot("tests/Storm.Tests/trees");

    [Fact]
    public void CheckFindsTheBlockThatStormGarbles() =>
        Assert.Matches("(?s)GAL1301.*garbles.*with -nosymred", Galileo.Run("check", $"{Folder}/block-of-64-bits.dft", "--for", "storm").Succeeded());

    /// <summary>Storm takes 3 to 7 times as long on these with all gadgets as on the originals.</summary>
    [Theory]
    [InlineData("three-trains.dft")]
    [InlineData("slower-small.dft")]
    [InlineData("slower-large.dft")]
    public void ByDefaultAGadgetMustSaveStormMoreThanItCosts(string file)
    {
        var (auto, always) = (Galileo.Run("reduce", $"{Folder}/{file}").Succeeded(), Galileo.Run("reduce", $"{Folder}/{file}", "--collapse", "always").Succeeded());

        Assert.InRange(Regex.Count(auto, "lambda="), 1, 100);
        Assert.InRange(Regex.Count(always, "lambda="), 400, 2000);
    }

    /// <summary>Twelve different pairs in series leave Storm 3^12 working states, but their whole rates have few different sums.</summary>
    [Fact]
    public void ByDefaultAGadgetIsUsedWhereItPays()
    {
        var pairs = Enumerable.Range(0, 12).Select(pair => $"P{pair} and A{pair} B{pair}; A{pair} lambda={1 + pair}; B{pair} lambda={2 + pair};");
        var outcome = Galileo.Pipe($"toplevel T; T or {string.Join(' ', Enumerable.Range(0, 12).Select(pair => $"P{pair}"))}; {string.Concat(pairs)}", "reduce", "-", "--states");

        Assert.Contains("Stands for", outcome.Succeeded(), StringComparison.Ordinal);
        Assert.Matches(@" 531442 -> \d{1,4} states", outcome.Error);
    }

    [Fact]
    public void AMillionPhasesAreWrittenAsTheyAre() =>
        Assert.Contains("phases=1000000", Galileo.Run("reduce", $"{Folder}/million-phases.dft", "--timeout", "60").Succeeded(), StringComparison.Ordinal);

    [FactNeeding("python3", "storm-dft")]
    public void AnInstalledStormIsRightOnWhatReduceWrites()
    {
        using var scratch = new Scratch();
        var recorded = File.ReadLines(Places.InRoot("tests/Storm.Tests/storm-runs.tsv")).Where(line => line.StartsWith("wrong", StringComparison.Ordinal) || line.StartsWith("aborted", StringComparison.Ordinal));
        foreach (var (index, line) in recorded.Index())
        {
            scratch.Write($"trees/{index}.dft", Galileo.Pipe(line.Split('\t')[^1], "convert", "-", "--to", "galileo").Succeeded());
        }

        var report = Outside.Python(
            Places.InRoot("benchmarks/through_storm.py"), Galileo.Executable, "storm-dft", scratch["trees"], $"{Folder}/three-trains.dft", $"{Folder}/block-of-64-bits.dft", "--collapse", "always");

        Assert.Contains("after: 61 right\n", report.Succeeded(), StringComparison.Ordinal);
    }
}
