using System.Text.Json;

namespace GalileoTools.Cli.Tests;

/// <summary>The gates <c>before</c> and <c>simult</c>, in every command.</summary>
public class TieGateTests
{
    private const string Events = "A lambda=1; B lambda=1; C lambda=1;";
    private const string CommonCause = $"X or A C; Y or B C; {Events}";
    private const string Before = $"toplevel T; T before X Y; {CommonCause}";
    private const string Simult = $"toplevel T; T simult X Y; {CommonCause}";

    /// <summary>Each tree fails at the first of three failures with the rate 1, if that is one of so many.</summary>
    [Theory]
    [InlineData(Before, "storm", 1)]
    [InlineData(Simult, "storm", 1)]
    [InlineData($"toplevel T; T por X Y; {CommonCause}", "storm", 2)]
    [InlineData($"toplevel T; T before A B C; {Events}", "storm", 1)]
    [InlineData($"toplevel T; T before A B A; {Events}", "storm", 0)]
    [InlineData($"toplevel T; T simult G G; G or A B C; {Events}", "storm", 3)]
    [InlineData($"toplevel T; T before A B C; D fdep A B; {Events}", "storm", 1)]
    [InlineData($"toplevel T; T before A B C; D fdep A B; {Events}", "simultaneous", 0)]
    [InlineData($"toplevel T; T simult A B; D fdep C A B; {Events}", "storm", 0)]
    [InlineData($"toplevel T; T simult A B; D fdep C A B; {Events}", "simultaneous", 1)]
    // The first FDEP ties G, so the second never fires.
    [InlineData($"toplevel T; T lambda=0; G before A B; D fdep A B; E fdep G T; {Events}", "simultaneous", 0)]
    // G is tied, so it does not fail B, so H is not tied.
    [InlineData($"toplevel T; T lambda=0; N lambda=0; G before A N; H before A B C; D fdep A N; E fdep G B; F fdep H T; {Events}", "simultaneous", 1)]
    [InlineData("toplevel T; T simult P Q; P prob=1; Q prob=1;", "simultaneous", 0)]
    public void AStepIsOneFailure(string tree, string reading, int thirds)
    {
        var expected = thirds * (1 - Math.Exp(-3)) / 3;
        Assert.Equal(expected, Unreliability(tree, "--fdep", reading), 1e-9);
        Assert.Equal(expected, Unreliability(tree, "--fdep", reading, "--no-reduce"), 1e-9);
    }

    /// <summary>With the shape 2, all three have the cumulative hazard t², so A is the first in a third of the cases.</summary>
    [Theory]
    [InlineData(Before)]
    [InlineData(Simult)]
    public void IntegralsTakeThem(string tree) =>
        Assert.Equal((1 - Math.Exp(-3)) / 3, Unreliability(tree.Replace("lambda=1", "rate=1 shape=2", StringComparison.Ordinal)), 1e-8);

    [Theory]
    [InlineData("toplevel before; before and simult C; simult lambda=1; C lambda=1;")]
    [InlineData("toplevel Before\nBefore and SIMULT C\nSIMULT lambda=1\nC lambda=1\n")]
    [InlineData("toplevel T; T and \"C\"\n\"C\" before \"C\"; before lambda=1; C lambda=1;")]
    [InlineData("param simult; toplevel T; T and before before-1; before lambda=simult; before-1 lambda=simult;", "--set", "simult=1")]
    public void TheKeywordsAreStillNames(string tree, params string[] options)
    {
        var expected = Math.Pow(1 - Math.Exp(-1), 2);
        Assert.Equal(expected, Unreliability(tree, options), 1e-9);
        Assert.Equal(expected, Unreliability(Galileo.Pipe(tree, "fmt", "-").Succeeded(), options), 1e-9);
    }

    [Theory]
    [InlineData("reduce")]
    [InlineData("reduce --collapse always")]
    [InlineData("convert --to storm")]
    [InlineData("convert --to json")]
    [InlineData("convert --to dftcalc")]
    public void APossibleTieIsRefusedByName(string command) => Assert.All([Before, Simult], tree =>
    {
        var outcome = Galileo.Pipe(tree, [.. command.Split(' '), "-"]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("inputs of \"T\" may fail in one step, when \"C\" fails", outcome.Error);
    });

    /// <summary>G keeps C from being the first to fail, so C waits for a delay of rate 2. With a plainer gate it would not.</summary>
    [Theory]
    [InlineData("G simult X Y; R mutex G C;", "storm")]
    [InlineData("G simult X Y; N lambda=0; R seq N G;", "storm")]
    [InlineData("G before X Y; H before Y X; E or G H; K or C; R seq E K;", "storm")]
    [InlineData("G before X Y; H before Y X; E or G H; N lambda=0; D fdep E N; K or C; R seq N K;", "simultaneous")]
    public void ATieThatARestrictionForbidsStillCounts(string gates, string reading)
    {
        var tree = $"toplevel T; T or C; {gates} {CommonCause}";

        Assert.Equal(1 - (2 * Math.Exp(-1)) + Math.Exp(-2), Unreliability(tree, "--fdep", reading), 1e-9);
        Assert.All(["reduce", "convert --to storm", "convert --to json", "convert --to dftcalc"], command =>
        {
            var outcome = Galileo.Pipe(tree, [.. command.Split(' '), "-", "--fdep", reading]);
            Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
            Assert.Contains("inputs of \"G\" may fail in one step", outcome.Error);
        });
    }

    [Theory]
    [InlineData($"toplevel T; T before A B; {Events}")]
    [InlineData($"toplevel T; T or C S; S simult A B; D fdep C A B; {Events}")]
    // The common cause does not count in X.
    [InlineData($"toplevel T; T before X Y; X or A G; G and A C; Y or B C; {Events}")]
    // A tie comes only with the top event.
    [InlineData($"toplevel T; T or C G; G before X Y; {CommonCause}")]
    // C can fail only after A, so X has failed by then.
    [InlineData($"toplevel T; T before X Y; R seq A C; {CommonCause}")]
    public void WithoutATieTheyAreWrittenForStorm(string tree)
    {
        foreach (var command in (string[])["reduce --verify", "convert --to storm", "convert --to json"])
        {
            var written = Galileo.Pipe(tree, [.. command.Split(' '), "-"]).Succeeded();
            Galileo.Pipe(written, "check", "-", "--for", "storm").Succeeded();
            Assert.Equal(Unreliability(tree, "--no-reduce"), Unreliability(written), 1e-9);
        }

        var forStorm = Galileo.Pipe(tree, "check", "-", "--for", "storm").Output;
        Assert.Contains("GAL0601: Storm refuses the gate type", forStorm);
        Assert.DoesNotContain("GAL0603", forStorm);
    }

    [Theory]
    [InlineData(Before, "reduce --extended --verify", "\"T\" before \"X\" \"Y\";")]
    [InlineData(Simult, "convert --to galileo", "\"T\" simult \"X\" \"Y\";")]
    [InlineData($"toplevel T; T before A B; {Events}", "convert --to dftcalc", "\"T\" pand \"A\" \"T_any\";")]
    [InlineData(Before, "convert --to svg", "BEFORE fails with its first input")]
    [InlineData(Simult, "convert --to dot", "SIMULT fails if all")]
    [InlineData(Simult, "convert --to rbd", "simult")]
    [InlineData(Before, "report", "BEFORE fails with its first input")]
    [InlineData(Simult, "cuts", "C\n")]
    [InlineData($"toplevel T; T simult A B; {Events}", "check", "GAL0212")]
    [InlineData($"toplevel T; T por-excl X Y; {CommonCause}", "check", "write before in place of")]
    [InlineData($"toplevel T; T pand-excl X Y; {CommonCause}", "check", "a before gate for each two neighbours")]
    public void EveryCommandTakesThem(string tree, string command, string words) =>
        Assert.Contains(words, Galileo.Pipe(tree, [.. command.Split(' '), "-"]).Succeeded());

    [Theory]
    [InlineData(Before, "--for storm", "GAL0603")]
    [InlineData($"toplevel T; T before A B; D fdep T B; {Events}", "--fdep simultaneous", "GAL0506")]
    [InlineData($"toplevel T; T simult A N; N not B; {Events}", "--fdep storm", "GAL0505")]
    public void CheckNamesWhatCannotBe(string tree, string options, string code) =>
        Assert.Contains($"error {code}", Galileo.Pipe(tree, ["check", "-", .. options.Split(' ')]).Output);

    /// <summary>The top fails only if C is the first, so without C it has not, and with C it has with the chance Q / p.</summary>
    [Fact]
    public void ImportanceConditionsOnTheCommonCause()
    {
        var events = JsonDocument.Parse(Galileo.Pipe(Simult, "importance", "-", "--time", "1", "--json").Succeeded()).RootElement.GetProperty("events");
        var cause = events.EnumerateArray().Single(each => each.GetProperty("name").GetString() == "C");
        Assert.Equal((1 - Math.Exp(-3)) / 3 / (1 - Math.Exp(-1)), cause.GetProperty("birnbaum").GetDouble(), 1e-9);
    }

    [TheoryNeeding("z3")]
    [InlineData($"toplevel T; T or G S; G before X Y; S simult X Y; {CommonCause}", "unsat")]
    [InlineData(Before, "sat")]
    [InlineData(Simult, "sat")]
    public void ACertificateShowsThatAPorIsABeforeOrASimult(string tree, string answer)
    {
        using var scratch = new Scratch();
        Galileo.Pipe(tree, "verify", "-", scratch.Write("por.dft", $"toplevel T; T por X Y; {CommonCause}"), "--certificate", scratch["claim.smt2"]);
        Assert.Equal(answer, Outside.Run("z3", scratch["claim.smt2"]).Output.Trim());
    }

    [TheoryNeeding("python3")]
    [InlineData("storm")]
    [InlineData("simultaneous")]
    public void RandomTreesAgreeWithTheBruteForce(string reading)
    {
        using var scratch = new Scratch();
        var counts = Outside.Python(Places.InRoot("tests/Cli.Tests/tie_sweep.py"), Galileo.Executable, scratch.Folder, "24", reading).Succeeded();
        var compared = JsonSerializer.Deserialize<Dictionary<string, int>>(counts)!;
        string[] checks = ["analyze", "convert", "reduce", "extended", "equivalent", "different", "cuts", "formula", "structure"];
        Assert.All(checks, check => Floors.AssertCompared(compared.GetValueOrDefault(check), floor: 4, check));
    }

    private static double Unreliability(string tree, params string[] options) =>
        JsonDocument.Parse(Galileo.Pipe(tree, ["analyze", "-", "--time", "1", "--json", .. options]).Succeeded())
            .RootElement.GetProperty("unreliability")[0].GetProperty("max").GetDouble();
}
