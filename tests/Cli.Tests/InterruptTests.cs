using System.Text.Json.Nodes;

namespace GalileoTools.Cli.Tests;

public sealed class InterruptTests
{
    [FactNeeding("python3")]
    public void LongWorkShowsProgressAndCtrlCWipesIt()
    {
        // Each of the 2^24 sets of failed spares is a state of its own.
        var spares = Enumerable.Range(1, 24).ToList();
        var tree = $"toplevel T; T wsp {string.Join(' ', spares.Select(n => $"e{n}"))}; {string.Concat(spares.Select(n => $"e{n} lambda={n} dorm=0.5; "))}";
        var screen = Interrupt("progress", tree, "report", "--timeout", "600");
        Assert.Matches(@"\r\e\[K\e\[\?7l\d+ s  \S", screen);
        Assert.Matches(@"\r\e\[K(\^C)?$", screen);
        Assert.DoesNotContain("Exception", screen);
    }

    [FactNeeding("python3")]
    public void CtrlCInTheMiddleOfWritingLeavesTheOldFile()
    {
        var events = Enumerable.Range(0, 60_000).ToList();
        var tree = $"toplevel T; T or {string.Join(' ', events.Select(n => $"e{n}"))};\n{string.Concat(events.Select(n => $"e{n} lambda=1 dorm=1;\n"))}";
        Assert.DoesNotContain("error", Interrupt("writing", tree, "convert", "--to", "svg"));
    }

    /// <summary>Checks that the old output is untouched and alone in its folder, and returns what the terminal received.</summary>
    private static string Interrupt(string moment, string tree, params string[] command)
    {
        using var scratch = new Scratch();
        var (input, output) = (scratch.Write("tree.dft", tree), scratch.Write("out/result", "old"));
        var run = Outside.Python([Places.InRoot("tests/Cli.Tests/interrupt.py"), moment, scratch["out"], Galileo.Executable, .. command, input, "-o", output]);
        var ending = JsonNode.Parse(run.Succeeded())!;
        Assert.Equal(130, (int)ending["code"]!);
        Assert.Equal([output], Directory.GetFileSystemEntries(scratch["out"]));
        Assert.Equal("old", File.ReadAllText(output));
        return (string)ending["screen"]!;
    }
}
