using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private const string Either = "toplevel t;\nt or a b;\na lambda=1 dorm=1;\nb lambda=2 dorm=1;\n";
    private const string Both = "toplevel t;\nt and a b;\na lambda=1 dorm=1;\nb lambda=2 dorm=1;\n";
    private const string Merged = "toplevel t;\nt lambda=3 dorm=1;\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>P fails at time 0 or never, so "A, then P" is no evidence. Under static gates alone, it can simply come first.</summary>
    [Theory]
    [InlineData("T or G H; G pand A P; H and B A;", "T and B A H; H or A P;", null)]
    [InlineData("T and A P;", "T and A P B;", "after \"P\", then \"A\"")]
    public void TheOrderThatShowsADifferenceCanHappen(string first, string second, string? order)
    {
        const string Events = "toplevel T; A lambda=1; P prob=0.3;";
        _scratch.Write("first.dft", $"{Events} B lambda=1; {first}");

        var outcome = Galileo.Pipe($"{Events} B lambda=2; {second}", "verify", _scratch["first.dft"], "-");

        Assert.Equal(1, outcome.ExitCode);
        Assert.DoesNotContain("then \"P\"", outcome.Output);
        Assert.Contains(order ?? "different", outcome.Output);
    }

    [Fact]
    public void EquivalentTreesExitWithZero() =>
        Assert.StartsWith("equivalent (", Galileo.Pipe(Merged, "verify", _scratch.Write("a.dft", Either), "-").Succeeded(), StringComparison.Ordinal);

    [Fact]
    public void DifferentTreesExitWithOneAndGiveEvidence()
    {
        var outcome = Galileo.Run("verify", _scratch.Write("a.dft", Either), _scratch.Write("b.dft", Both), "--json");

        var json = JsonDocument.Parse(outcome.Output).RootElement;
        var evidence = json.GetProperty("evidence");
        Assert.Equal((1, "different"), (outcome.ExitCode, json.GetProperty("verdict").GetString()));
        Assert.Equal(1 - Math.Exp(-3 * evidence.GetProperty("time").GetDouble()), evidence.GetProperty("first").GetDouble(), 1e-6);
        Assert.Equal((1, "first"), (evidence.GetProperty("order").GetArrayLength(), evidence.GetProperty("orderFails").GetString()));
    }

    [Fact]
    public void AnUnknownExitsWithThree()
    {
        var outcome = Galileo.Pipe("toplevel t;\nt wsp b a;\na lambda=1 dorm=0;\nb lambda=2 dorm=0;\n",
            "verify", "-", _scratch.Write("b.dft", "toplevel t;\nt wsp a b;\na lambda=1 dorm=0;\nb lambda=2 dorm=0;\n"), "--max-states", "1");

        Assert.Equal(3, outcome.ExitCode);
        Assert.StartsWith("unknown (", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void RoundingIsReportedAndCanBeForbidden()
    {
        string[] command = ["verify", _scratch.Write("a.dft", "toplevel t;\nt lambda=1/3 dorm=1;\n"),
            _scratch.Write("b.dft", "toplevel t;\nt lambda=0.33333333333333333 dorm=1;\n")];

        Assert.Contains("1e-12", Galileo.Run(command).Succeeded(), StringComparison.Ordinal);
        Assert.Equal(1, Galileo.Run([.. command, "--exact"]).ExitCode);
    }

    [Fact]
    public void AnErrorInTheSecondFileNamesThatFile()
    {
        var outcome = Galileo.Run("verify", _scratch.Write("a.dft", Either), _scratch.Write("b.dft", "toplevel t;\nt or x;\n"));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("b.dft:2:6: error", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AParameterNeedOnlyBeInOneTree()
    {
        string[] command = ["verify", _scratch.Write("a.dft", "param x;\ntoplevel t;\nt lambda=x dorm=1;\n"), _scratch.Write("b.dft", Merged), "--set"];

        Assert.Equal([0, 1, 2], ((string[])["x=3", "x=4", "y=3"]).Select(setting => Galileo.Run([.. command, setting]).ExitCode));
    }

    [Fact]
    public void FoldersArePairedAsReduceNamesItsResults()
    {
        Galileo.Run("convert", _scratch.Write("in/a.dft", Either), "-o", _scratch["in/sub/b.json"]).Succeeded();
        Galileo.Pipe(Both, "convert", "-", "-o", _scratch["in/a.json"]).Succeeded();
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["in/out"]).Succeeded();

        var rows = Galileo.Run("verify", _scratch["in"], _scratch["in/out"], "--json").Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(["a.dft", "a.json.dft", "b.dft"],
            rows.Select(row => Path.GetFileName(JsonDocument.Parse(row).RootElement.GetProperty("other").GetString())));
    }

    [Fact]
    public void MissingPartnersAreReportedAndStopNoOtherPair()
    {
        Array.ForEach(["a/both.dft", "a/first.dft", "b/both.dft", "b/second.dft"], name => _scratch.Write(name, Either));

        var outcome = Galileo.Run("verify", _scratch["a"], _scratch["b"]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal("both.dft: equivalent (isomorphism); like-named events fail both trees in the same way, whatever their distributions\n", outcome.Output);
        Assert.Contains("first.dft: error", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("second.dft: warning", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ACertificateIsWrittenOnlyWhereItCanBeAndOverwritesNoTree()
    {
        var (first, second) = (_scratch.Write("a.dft", Either), _scratch.Write("b.dft", Merged));

        Assert.Equal(2, Galileo.Run("verify", first, second, "--certificate", _scratch["claim.smt2"]).ExitCode);
        Assert.False(File.Exists(_scratch["claim.smt2"]));
        Assert.Equal(2, Galileo.Run("verify", first, first, "--certificate", first).ExitCode);
        Assert.Equal(Either, File.ReadAllText(first));
        Galileo.Run("verify", first, first, "--certificate", _scratch["claim.smt2"]).Succeeded();
        Assert.EndsWith("(check-sat)\n", File.ReadAllText(_scratch["claim.smt2"]), StringComparison.Ordinal);
    }

    [FactNeeding("z3", "cvc5")]
    public void SolversProveTheReductionsOfTheCaseStudies()
    {
        string[] names = ["ahrs", "mcs", "hecs", "hcas", "cascaded-pand", "cardiac-assist"];
        Array.ForEach(names, name => _scratch.Write($"in/{name}.dft", File.ReadAllText(Places.InRoot($"examples/{name}.dft"))));
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"], "--level", "logic").Succeeded();
        Galileo.Run("verify", _scratch["in"], _scratch["out"], "--certificate", _scratch["claims"]).Succeeded();

        var claims = Directory.GetFiles(_scratch["claims"]).Select(File.ReadAllText).AtLeast(names.Length);

        Assert.All(Solvers.Answers("z3", claims).Concat(Solvers.Answers("cvc5", claims)), answer => Assert.Equal("unsat", answer));
    }

    [Fact]
    public void TreesThatAgreeOnlyByTheirRatesAreSaidTo()
    {
        const string Events = "a lambda=1 dorm=1;\nb lambda=1 dorm=1;\n";
        string[] command =
            ["verify", _scratch.Write("a.dft", $"toplevel t;\nt pand a b;\n{Events}"), _scratch.Write("b.dft", $"toplevel t;\nt pand b a;\n{Events}")];

        var agreement = JsonDocument.Parse(Galileo.Run([.. command, "--json"]).Succeeded()).RootElement.GetProperty("agreement");

        var order = string.Concat(agreement.GetProperty("order").EnumerateArray().Select(name => name.GetString()));
        Assert.Equal("ratesOnly", agreement.GetProperty("kind").GetString());
        Assert.Contains((order, agreement.GetProperty("orderFails").GetString()), new (string, string?)[] { ("ab", "first"), ("ba", "second") });
        Assert.StartsWith("equivalent (isomorphism); the trees agree only by their rates: after", Galileo.Run(command).Succeeded(), StringComparison.Ordinal);
    }

    [Fact]
    public void AReductionMayAgreeByItsRatesWithoutRemark() =>
        Assert.DoesNotContain("rates", Galileo.Pipe(Either, "reduce", "-", "--verify").Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("--level", "logic")]
    [InlineData("--level", "merge")]
    [InlineData("--collapse", "always")]
    [InlineData("--fdep", "simultaneous")]
    public void EveryReductionOfTheExamplesIsProved(string option, string value)
    {
        Galileo.Run("reduce", Places.InRoot("examples"), "-o", _scratch["out"], option, value, "--verify").Succeeded();
        Galileo.Run(["verify", Places.InRoot("examples"), _scratch["out"], .. option == "--fdep" ? [option, value] : (string[])[]]).Succeeded();
    }

    [TheoryNeeding("shared")]
    [InlineData("hecs/hecs_8_8_1_up.dft")]
    [InlineData("mcs/cm_1_1_14_sp_x.dft")]
    [InlineData("rc/rc_30_30_hc.dft")]
    [InlineData("sf/sf_09_06.dft")]
    [InlineData("vgs/vgs_5.dft")]
    public void LargeBenchmarksAreProvedFromTheWrittenFile(string name)
    {
        var original = Places.InShared($"corpus/benchmarks/{name}");

        Galileo.Pipe(Galileo.Run("reduce", original).Succeeded(), "verify", original, "-").Succeeded();
    }

    [FactNeeding("python3")]
    public void VerdictsOnMutantsAgreeWithTheReference()
    {
        var tally = Outside.Python(Places.InRoot("benchmarks/verify_mutants.py"), Galileo.Executable, "--count", "90", "--seed", "7")
            .Succeeded();

        Floors.AssertCompared(Count("reference different, verify different"), floor: 25);
        Floors.AssertCompared(Count("reference same, verify equivalent"), floor: 25);
        Assert.DoesNotContain("unknown", tally, StringComparison.Ordinal);

        int Count(string outcome) => int.Parse(Regex.Match(tally, $@"{outcome}: (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
