using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

/// <summary>What <c>reduce</c> and <c>check</c> do for Storm's sake.</summary>
public sealed class StormTests
{
    private static readonly string Folder = Places.InRoot("tests/Storm.Tests/trees");

    [Fact]
    public void CheckFindsTheBlockThatStormGarbles() =>
        Assert.Matches("(?s)GAL1301.*garbles.*with -nosymred", Galileo.Run("check", $"{Folder}/block-of-64-bits.dft", "--for", "storm").Succeeded());

    /// <summary>Storm 1.14 is wrong on each, or aborts. The first two are too large to compare its states with the right ones.</summary>
    [Theory]
    [InlineData("decisive-race-in-large-tree.dft", "empty submatrix")]
    [InlineData("safe-spare-gate-in-twins.dft", "can no longer fail")]
    [InlineData("safe-primary.dft", "can no longer fail")]
    public void ConvertingMendsWhatCheckFinds(string file, string words)
    {
        var converted = Galileo.Run("convert", $"{Folder}/{file}", "--to", "storm").Succeeded();

        Assert.Matches($"warning GAL1304: .*{words}", Galileo.Run("check", $"{Folder}/{file}", "--for", "storm").Output);
        Assert.DoesNotContain("GAL13", Galileo.Pipe(converted, "check", "-", "--for", "storm").Succeeded(), StringComparison.Ordinal);
    }

    /// <summary>A transient event counts only if the top fails in the same step. The values are 1 − exp(−1.5) at best, and 1 − exp(−2.1).</summary>
    [Theory]
    [InlineData("transient-beside-race.json", "storm", "\"max\":0.77686")]
    [InlineData("transient-trigger.json", "simultaneous", "\"max\":0.87754")]
    public void TheTopStillFailsInTheStepOfATransientEvent(string file, string fdep, string value)
    {
        var converted = Galileo.Run("convert", $"{Folder}/{file}", "--to", "json", "--fdep", fdep).Succeeded();

        Assert.Contains(value, Galileo.Pipe(converted, "analyze", "-", "--time", "1", "--json").Succeeded(), StringComparison.Ordinal);
    }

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
        var recorded = File.ReadLines(Places.InRoot("tests/Storm.Tests/storm-runs.tsv")).Select(line => line.Split('\t'));
        foreach (var (index, row) in recorded.Where(row => row[0] is "wrong" or "aborted").Index())
        {
            scratch.Write($"trees/{index}.dft", Galileo.Pipe(row[^1], "convert", "-", "--to", "galileo").Succeeded());
        }

        foreach (var name in (string[])["three-trains", "block-of-64-bits", "decisive-race-in-large-tree", "safe-spare-gate-in-twins", "safe-primary"])
        {
            File.Copy($"{Folder}/{name}.dft", scratch[$"trees/{name}.dft"]);
        }

        var report = Outside.Python(Places.InRoot("benchmarks/through_storm.py"), Galileo.Executable, "storm-dft", scratch["trees"], "--collapse", "always");

        Assert.Contains("after: 64 right\n", report.Succeeded(), StringComparison.Ordinal);
    }
}
