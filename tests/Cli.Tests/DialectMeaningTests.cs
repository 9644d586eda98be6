using System.Text.Json;

namespace GalileoTools.Cli.Tests;

/// <summary>What the reader lowers keeps its meaning. Each mean time to failure is derived from the construct's definition.</summary>
public class DialectMeaningTests
{
    [Fact]
    public void RestorationInARepairableTreeIsNeverLeftOut()
    {
        const string Tree = "toplevel T;\nT lambda=10 res=0.9 repair=1;\n";
        var refused = Galileo.Pipe(Tree, "convert", "-", "--to", "dftcalc");
        Assert.Equal((2, ""), (refused.ExitCode, refused.Output));
        Assert.Contains("res= in a repairable tree", refused.Error);
        Galileo.Pipe(Tree, "convert", "-", "--to", "dftcalc", "--dialect", "dftcalc").Succeeded();
    }

    [Theory]

    // B sleeps until A has failed: 1/1 + 1/2.
    [InlineData("dftcalc", "T sand A B; A lambda=1; B lambda=2;", 1.5)]
    [InlineData("dftcalc", "T seq A B; A lambda=1 dorm=1; B lambda=2 dorm=1;", 1.5)]

    // First 1/(1 + 1); then, with even chances, A alone or B alone and awake.
    [InlineData("storm", "T sand A B; A lambda=1; B lambda=2 dorm=0.5;", 0.5 + (0.5 * 1) + (0.5 * 0.5))]

    // Both phases of B sleep: 1 + 2/2. In Storm the first does not, and is over with chance 2/3 when A fails.
    [InlineData("dftcalc", "T wsp A B; A lambda=1; B lambda=2 phases=2;", 2)]
    [InlineData("storm", "T wsp A B; A lambda=1; B lambda=2 phases=2 dorm=0;", 1 + 0.5 + (0.5 / 3))]

    // The trigger cuts both phases short: the integral of exp(-t) (1 + t) exp(-t).
    [InlineData("dftcalc", "T lambda=1 phases=2; D fdep B T; B lambda=1;", 0.5 + 0.25)]

    // With chance 1/4 both race, else B alone.
    [InlineData("dftcalc", "T or A B; A lambda=3 prob=0.25; B lambda=1;", (0.25 / 4) + 0.75)]
    [InlineData("dftcalc", "T lambda=10 res=0.9;", 1)]

    // Three cold copies, one after the other.
    [InlineData("storm", "T wsp A; A lambda=1 dorm=0 repl=3;", 3)]

    // The cold gate G is lost with chance 1/2 before A fails, and its trigger does not wake it.
    [InlineData("storm", "T wsp A G; G and B; D fdep X G; A lambda=1; B lambda=1 dorm=0; X lambda=1;", 1 + (0.5 * 0.5))]

    // The spare is lost first with chance 3/4.
    [InlineData("dftcalc", "T wsp A B; A lambda=1; B lambda=1 dorm=3;", 1 + 0.25)]
    public void TheMeanTimeToFailureIsAsDefined(string dialect, string source, double expected)
    {
        var output = Galileo.Pipe($"toplevel T; {source}", "analyze", "-", "--mttf", "--json", "--dialect", dialect).Succeeded();

        var mttf = JsonDocument.Parse(output).RootElement.GetProperty("mttf");
        Assert.Equal(expected, mttf.GetProperty("min").GetDouble(), 1e-8);
        Assert.Equal(expected, mttf.GetProperty("max").GetDouble(), 1e-8);
    }
}
