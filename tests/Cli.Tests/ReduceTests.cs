using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public sealed class ReduceTests : IDisposable
{
    private const string Pumps = """
        toplevel Top; Top and Supply Pump; Supply or Grid Cable;
        Grid lambda=0.1 dorm=1; Cable lambda=0.2 dorm=1; Pump lambda=1 dorm=1; Flood lambda=2 dorm=1; Drowns fdep Flood Pump;
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void TheWorkedRewriteComesOutAsInThePaper()
    {
        var tree = Trees.Parse(Galileo.Run("reduce", Places.InRoot("examples/worked-rewrite.dft")).Succeeded());
        Assert.Equal("Pand(c, And(d, f))", Spell(tree.Top));

        string Spell(int index) => tree[index].IsBasicEvent ? tree[index].Name : $"{tree[index].Kind}({string.Join(", ", tree[index].Inputs.Select(Spell))})";
    }

    [Fact]
    public void RatesAddExactlyAndTheSummarySaysWhatShrank()
    {
        var outcome = Galileo.Pipe(Pumps, "reduce", "-", "--level", "merge", "--states");
        Assert.Contains("\"Supply\" lambda=0.3 dorm=1;", outcome.Succeeded());
        Assert.EndsWith(" -> 3 elements, 4 -> 2 basic events, 1 -> 0 dependencies, 5 -> 4 states; Storm will see a CTMC\n", outcome.Error);
    }

    [Theory]
    [InlineData("toplevel T; T pand A B; F fdep C A; A lambda=1; B lambda=2; C lambda=3;")]
    [InlineData("""
        {"toplevel": "0", "nodes": [{"data": {"id": "0", "name": "T", "type": "or", "children": ["1", "2"]}}, {"data": {"id": "1", "name": "A", "type": "or", "children": ["3", "4"]}},
          {"data": {"id": "2", "name": "B", "type": "be", "rate": 2}}, {"data": {"id": "3", "name": "C", "type": "be", "rate": 1, "transient": true}},
          {"data": {"id": "4", "name": "D", "type": "be", "rate": 3}}]}
        """)]
    public void WhatIsRespelledForStormIsReducedToo(string text)
    {
        string[] command = ["reduce", "-", "--fdep", "simultaneous", "--keep", "A"];
        var once = Galileo.Pipe(text, command).Succeeded();
        Assert.Contains("\"A\" lambda=4 dorm=1;", once);
        Assert.Equal(once, Galileo.Pipe(once, command).Succeeded());
    }

    [Fact]
    public void ASimultaneousDependentBelowARestrictionIsRefusedEvenIfItWouldGo()
    {
        const string Tree = "toplevel T; T or A C; F fdep C A; Q seq B A; A lambda=1; B lambda=2; C lambda=3;";
        Assert.Contains("\"A\" is both a dependent and held back", Galileo.Pipe(Tree, "reduce", "-", "--fdep", "simultaneous").Error);
    }

    [Theory]
    [InlineData("--level", "logic")]
    [InlineData("--keep", "Grid")]
    [InlineData("--skip", "merge-events,collapse")]
    [InlineData("--rules", "flatten")]
    public void AnEventSurvivesWhenAsked(string option, string value) =>
        Assert.Contains("\"Grid\" lambda=0.1 dorm=1;", Galileo.Pipe(Pumps, "reduce", "-", option, value).Succeeded());

    [Theory]
    [InlineData("no rule \"flaten\"", "--rules", "flaten")]
    [InlineData("needs --level merge", "--rules", "merge-events", "--level", "logic")]
    [InlineData("needs --level full", "--collapse", "always", "--level", "merge")]
    [InlineData("no element \"Gird\"", "--keep", "Gird")]
    [InlineData("\"Drowns\" cannot be kept", "--keep", "Drowns")]
    [InlineData("--max-stages must be positive", "--max-stages", "0")]
    [InlineData("--check", "--check")]
    public void BadOptionsAreRefusedByName(string message, params string[] options)
    {
        var outcome = Galileo.Pipe(Pumps, ["reduce", "-", .. options]);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void RulesAreListedAndTraced()
    {
        Assert.Matches(@"\nshannon +on request ", Galileo.Run("reduce", "--list-rules").Succeeded());
        Assert.Contains("dependency-to-gate: \"Pump_or_Flood\" = OR(\"Flood\", \"Pump\")", Galileo.Pipe(Pumps, "reduce", "-", "--trace").Error);
    }

    [Fact]
    public void CheckWritesNothingAndTellsWhetherTheOutputIsCurrent()
    {
        var (input, output) = (_scratch.Write("in.dft", Pumps), _scratch["out.dft"]);
        Assert.Equal(1, Galileo.Run("reduce", input, "-o", output, "--check").ExitCode);
        Assert.False(File.Exists(output));
        Galileo.Run("reduce", input, "-o", output).Succeeded();
        Galileo.Run("reduce", input, "-o", output, "--check").Succeeded();
        Galileo.Run("reduce", output, "--check").Succeeded();
        Assert.Equal(1, Galileo.Run("reduce", input, "--check").ExitCode);
        Assert.Equal(Pumps, File.ReadAllText(input));
    }

    [Fact]
    public void AFolderGoesOnPastABadFileAndReportsOriginsUnderTheWrittenNames()
    {
        _scratch.Write("in/bad.dft", "toplevel Missing;");
        _scratch.Write("in/plant/pumps.dft", Pumps.Replace("Supply", "\"Main supply\"", StringComparison.Ordinal));
        var outcome = Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"], "--level", "merge", "--report", _scratch["report.json"]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("bad.dft", outcome.Error);
        Assert.True(File.Exists(_scratch["out/plant/pumps.dft"]));

        var report = JsonDocument.Parse(File.ReadAllText(_scratch["report.json"])).RootElement;
        var written = report.GetProperty("renamings").EnumerateArray().Single().GetProperty("to").GetString()!;
        Assert.Equal("""["Grid","Cable"]""", report.GetProperty("origins").GetProperty(written).GetRawText());
        Assert.Equal("""["Flood","Pump"]""", report.GetProperty("origins").GetProperty("Pump_or_Flood").GetRawText());
    }

    [Fact]
    public void VerifyWritesOnlyWhatItHasProved()
    {
        Assert.Contains("equivalent", Galileo.Run("reduce", Places.InRoot("examples/hcas.dft"), "--verify", "-o", _scratch["proved.dft"]).Error);
        Assert.True(File.Exists(_scratch["proved.dft"]));

        const string TooLate = "toplevel Top; Top pand S t; S wsp a b; D fdep t a b; a lambda=1 dorm=0; b lambda=2 dorm=0; t lambda=3 dorm=1;";
        var unproved = Galileo.Pipe(TooLate, "reduce", "-", "--verify", "--max-states", "1", "--level", "merge", "-o", _scratch["unproved.dft"]);
        Assert.Equal(3, unproved.ExitCode);
        Assert.False(File.Exists(_scratch["unproved.dft"]));
    }

    [Fact]
    public void NegationsCancelOrElseNeedTheExtendedFormat()
    {
        const string Events = "a lambda=1 dorm=1; b lambda=2 dorm=1; toplevel Top;";
        Assert.Contains("lambda=3", Galileo.Pipe($"{Events} Top nand A B; A not a; B not b;", "reduce", "-").Succeeded());
        var refused = Galileo.Pipe($"{Events} Top xor a b;", "reduce", "-");
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("--extended", refused.Error);
        Assert.Contains("xor", Galileo.Pipe($"{Events} Top xor a b;", "reduce", "-", "--extended").Succeeded());
    }

    [Fact]
    public void ARepairableTreeIsWrittenWithAWarning()
    {
        var outcome = Galileo.Pipe("toplevel Top; Top or G b; G or a; a lambda=1 dorm=1 repair=2; b lambda=2 dorm=1;", "reduce", "-");
        Assert.Contains("\"Top\" or \"a\" \"b\";", outcome.Succeeded());
        Assert.Contains("Storm does not read", outcome.Error);
    }

    [TheoryNeeding("python3")]
    [InlineData("")]
    [InlineData("--collapse always")]
    public void TheIndependentCheckerFindsNoWrongReduction(string options) =>
        Assert.Matches(
            @"^0 of 180 reductions are wrong, [0-5] too large",
            Outside.Checker("soundness.py", "--count", "20", $"--options={options}", "--", Galileo.Executable).Succeeded());

    [FactNeeding("shared", "python3")]
    public void StormReadsEveryReducedBenchmarkAndReducingAgainChangesNothing()
    {
        const string Folder = "benchmarks/";
        Galileo.Run("reduce", Places.InShared($"corpus/{Folder}"), "-o", _scratch["out"], "--level", "merge");
        var accepted = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Select(line => line.Split('\t'))
            .Where(row => row[0].StartsWith(Folder, StringComparison.Ordinal) && row[1] != "refused")
            .Select(row => _scratch[$"out/{Path.ChangeExtension(row[0][Folder.Length..], ".dft")}"]);
        Outside.Checker("storm_lint.py", accepted.AtLeast(200)).Succeeded();
        Galileo.Run("reduce", _scratch["out"], "--check", "--level", "merge").Succeeded();
    }
}
