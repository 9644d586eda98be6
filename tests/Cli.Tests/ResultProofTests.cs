using GalileoTools.Exporters;
using GalileoTools.Library;
using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Cli.Tests;

/// <summary><c>reduce --verify</c> proves the text that is written, and not the tree from which that was spelled.</summary>
public sealed class ResultProofTests : IDisposable
{
    private const string Plant = "toplevel T; T or P S; P pand a b; S wsp c d; a lambda=1; b lambda=2; c lambda=3; d lambda=4 dorm=0;";

    // The prover needs a chain to see that P never fails.
    private const string TooLate = "toplevel P; P pand S t; S wsp a b; D fdep t a b; a lambda=1 dorm=0; b lambda=2 dorm=0; t lambda=3 dorm=1;";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("lambda=4 dorm=0", "lambda=4 dorm=1", "unreliability")]
    [InlineData("pand \"a\" \"b\"", "pand \"b\" \"a\"", "unreliability")]
    [InlineData("lambda=3", "lambda=3.000001", "unreliability")]
    [InlineData("wsp", "wasp", "cannot be read back")]
    [InlineData("\"P\"", "\"Q\"", "lacks \"P\"")]
    public void ASlipOfEitherWriterIsRefuted(string right, string wrong, string words)
    {
        var tree = Trees.Parse(Plant);
        foreach (var (export, isForStorm) in new[] { (StormWriter.Prepare(tree, ["P"], Budget.Default), true), (GalileoWriter.Prepare(tree), false) })
        {
            var proof = new ResultProof(Dialect.Storm, ["P"], isForStorm);
            var slipped = export with { Write = (_, target) => target.Write(TextOf(export).Replace(right, wrong, StringComparison.Ordinal)) };

            var verdict = proof.Of(tree, slipped, Budget.Default);

            Assert.Equal(VerdictKind.Equivalent, proof.Of(tree, export, Budget.Default).Kind);
            Assert.Equal(VerdictKind.Different, verdict.Kind);
            Assert.Contains(words, verdict.ToString());
        }
    }

    [Fact]
    public void TheTextIsSpelledOnce()
    {
        var calls = 0;
        var export = ResultProof.Spelled(GalileoWriter.Prepare(Trees.Parse(Plant)) with { Write = (_, target) => target.Write($"call {++calls}") });

        Assert.Equal(["call 1", "call 1"], [TextOf(export), TextOf(export)]);
    }

    /// <summary>With simultaneous dependents, t fails the PAND. Storm has no such option, so the same text means something else to it.</summary>
    [Theory]
    [InlineData(true, "different")]
    [InlineData(false, "equivalent")]
    public void AResultForStormIsReadAsStormWould(bool isForStorm, string verdict)
    {
        var reading = new ReadOptions { SimultaneousDependencies = true };
        var tree = Trees.Parse("toplevel P; P pand a t; D fdep t a; a lambda=1; t lambda=2;", reading);

        Assert.Equal(verdict, new ResultProof(Dialect.Storm, [], isForStorm).Of(tree, GalileoWriter.Prepare(tree), Budget.Default).Word);
    }

    [Theory]
    [InlineData(Plant, "--collapse always")]
    [InlineData("toplevel T; T and a b c; Q seq a b c; a lambda=1; b lambda=2; c lambda=3;", "--level logic")]
    [InlineData("param roof; toplevel T; T and \"main pump\" b; \"main pump\" lambda=roof; b lambda=1/3;", "--level merge")]
    [InlineData("toplevel T; T wsp a b; a lambda=1; b lambda=2 phases=2;", "--dialect dftcalc")]
    [InlineData("toplevel P; P pand a t; D fdep t a; a lambda=1; t lambda=2;", "--fdep simultaneous")]
    [InlineData("toplevel P; P pand a t; D fdep t a; a lambda=1; t lambda=2;", "--fdep simultaneous --extended")]
    [InlineData("toplevel T; T xor a G; G or b c; a lambda=1; b lambda=2; c lambda=3;", "--extended")]
    [InlineData("toplevel T; T or a G; G or b c; a lambda=1 repair=1; b lambda=2 repair=3; c lambda=3 repair=1;", "--level logic")]
    [InlineData("toplevel T; T wsp a b; a lambda=1 repair=1; b lambda=2 repair=3;", "--dialect dftcalc")]
    public void EveryKindOfResultIsProvedAndWrittenAsWithoutTheProof(string tree, string options)
    {
        var proved = Galileo.Pipe(tree, ["reduce", "-", "--verify", .. options.Split(' ')]);

        Assert.Equal(Galileo.Pipe(tree, ["reduce", "-", .. options.Split(' ')]).Succeeded(), proved.Succeeded());
        Assert.Contains("<stdin>: equivalent", proved.Error);
    }

    [Fact]
    public void InAFolderOnlyWhatIsProvedIsWritten()
    {
        _scratch.Write("in/easy.dft", Plant);
        _scratch.Write("in/more/hard.dft", TooLate);
        _scratch.Write("in/more/other.json", Galileo.Pipe(Plant, "convert", "-", "--to", "json").Succeeded());

        var outcome = Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"], "--verify", "--max-states", "1", "--level", "merge");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("hard.dft: unknown", outcome.Error);
        Assert.Equal(["easy.dft", "other.dft"], Directory.GetFiles(_scratch["out"], "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order());
    }

    private static string TextOf(TreeExport export)
    {
        using var writer = new StringWriter();
        export.WriteTo(writer);
        return writer.ToString();
    }
}
