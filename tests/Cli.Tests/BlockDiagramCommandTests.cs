using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public sealed class BlockDiagramCommandTests : IDisposable
{
    private const string Tree = "toplevel T; T pand A B; A lambda=1; B lambda=2;";
    private const string Events = "A lambda=1; B lambda=2; C lambda=3; toplevel T;";

    private const string Bridge = """
        parallel Bridge
            series
                A prob=0.1
                C prob=0.1
            series
                B prob=0.1
                D prob=0.1
            series
                A
                E prob=0.1
                D
            series
                B
                E
                C
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>A bridge of five parts that each fail with probability q fails with 2q² + 2q³ - 5q⁴ + 2q⁵.</summary>
    [Fact]
    public void ATypedBridgeHasItsKnownUnreliability()
    {
        var result = JsonElement.Parse(Galileo.Pipe(Bridge, "analyze", "-", "--time", "1", "--json").Succeeded());

        Assert.Equal(0.02152, result.GetProperty("unreliability")[0].GetProperty("max").GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("reduce")]
    [InlineData("cuts")]
    [InlineData("formula")]
    [InlineData("importance", "--time", "1")]
    [InlineData("report", "--time", "1", "-o", "-")]
    [InlineData("convert", "--to", "openpsa")]
    public void EveryCommandReadsBothForms(string command, params string[] options) => Assert.All(
        [Bridge, Galileo.Pipe(Bridge, "convert", "-", "--to", "rbd-json").Succeeded()],
        diagram => Galileo.Pipe(diagram, [command, "-", .. options]).Succeeded());

    [Fact]
    public void AFolderGivesWhatItDidBeforeItsDiagramsWereWritten()
    {
        _scratch.Write("in/x.dft", Tree);
        _scratch.Write("in/y.dft", Tree);
        _scratch.Write("in/y.gal", Tree);
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"]).Succeeded();
        Assert.All(["rbd", "rbd-json", "rbd", "rbd-json"], form => Galileo.Run("convert", _scratch["in"], "--to", form, "-o", _scratch["in"]).Succeeded());

        var again = Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"], "--check");

        Assert.Equal(9, Directory.GetFiles(_scratch["in"]).Length);
        Assert.Equal(0, again.ExitCode);
        Assert.Contains("x.rbd: note: passed over", again.Error, StringComparison.Ordinal);
        Galileo.Run("verify", _scratch["in"], _scratch["out"]).Succeeded();
    }

    [Theory]
    [InlineData("rbd")]
    [InlineData("rbd-json")]
    public void AFolderOfDiagramsIsReadAndPairedByName(string form)
    {
        _scratch.Write("in/x.dft", Tree);
        _scratch.Write("in/deep/y.rbd", Bridge);
        Galileo.Run("convert", _scratch["in"], "--to", form, "-o", _scratch["diagrams"]).Succeeded();
        Galileo.Run("convert", _scratch["diagrams"], "--to", "galileo", "-o", _scratch["back"]).Succeeded();

        Assert.Equal([_scratch["back/deep/y.dft"], _scratch["back/x.dft"]], Directory.GetFiles(_scratch["back"], "*", SearchOption.AllDirectories).Order());
        Assert.All([("in", "diagrams"), ("diagrams", "back")], pair =>
            Assert.Equal(2, Galileo.Run("verify", _scratch[pair.Item1], _scratch[pair.Item2], "--json").Succeeded().Count('\n')));
    }

    [Fact]
    public void WritingDiagramsBesideTheirTreesLeavesATypedOneAlone()
    {
        var path = _scratch.Write("in/bridge.rbd", Bridge);

        var outcome = Galileo.Run("convert", _scratch["in"], "--to", "rbd", "--flat", "-o", _scratch["in"]);

        Assert.Equal((0, Bridge), (outcome.ExitCode, File.ReadAllText(path)));
        Assert.Contains("left as it is", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ADiagramThatIsPassedOverIsNamedAndKept()
    {
        _scratch.Write("other/x.dft", Tree);
        _scratch.Write("in/x.dft", Tree);
        var path = _scratch.Write("in/x.rbd.json", Bridge);

        Assert.Contains("x.rbd.json: note: passed over", Galileo.Run("verify", _scratch["other"], _scratch["in"]).Error, StringComparison.Ordinal);
        Assert.Equal(2, Galileo.Run("check", _scratch["in"], "-o", path).ExitCode);
        Assert.Equal(2, Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"], "--report", path).ExitCode);
        Assert.Equal(Bridge, File.ReadAllText(path));
    }

    [Fact]
    public void FmtLeavesDiagramsAlone()
    {
        string[] paths = [_scratch.Write("in/a.rbd", Bridge), _scratch.Write("in/b.dft", Bridge), _scratch.Write("in/c.rbd", Tree)];

        Galileo.Run("fmt", _scratch["in"], "--write").Succeeded();

        Assert.Equal(2, Galileo.Run("fmt", paths[0], "--write").ExitCode);
        Assert.Equal([Bridge, Bridge, Tree], paths.Select(File.ReadAllText));
    }

    /// <summary>The cut sets are those of Lemma 1 in Ahmed and Hasan, "Formalization of Fault Trees in Higher-order Logic".</summary>
    [Fact]
    public void TheFlatFormOfB1IsThatOfThePaper()
    {
        var gateway = Places.InRoot("examples/asn-gateway.dft");
        var blocks = JsonElement.Parse(Galileo.Run("convert", gateway, "--top-event", "B1", "--flat", "--to", "rbd-json").Succeeded()).GetProperty("blocks");

        var cutSets = Parts(blocks[blocks.GetArrayLength() - 1], "series")
            .Select(cutSet => string.Join('+', Parts(cutSet, "parallel").Select(part => part.GetProperty("name").GetString())));

        Assert.Equal("D1 D4 E1+E21 E2+E21 E3 E4 E5 E6+E21 E7+E21 E8 E9 E10".Split(' ').Order(), cutSets.Order());

        IEnumerable<JsonElement> Parts(JsonElement block, string type)
        {
            Assert.Equal(type, block.GetProperty("type").GetString());
            return block.GetProperty("parts").EnumerateArray().Select(id => blocks[id.GetInt32()]);
        }
    }

    [Theory]
    [InlineData("T 2of3 A B C;")]
    [InlineData("T and A B; F fdep C A;")]
    [InlineData("T or C W; W wsp A B;")]
    [InlineData("T lambda=1; F fdep A T;")]
    [InlineData("T and A G S; G or B N; N lambda=0; S prob=1;")]
    public void TheFlatFormIsEquivalentToItsTree(string statements) => Assert.All(["rbd", "rbd-json"], form =>
    {
        var path = _scratch.Write("tree.dft", Events + statements);

        Galileo.Pipe(Galileo.Run("convert", path, "--flat", "--to", form).Succeeded(), "verify", path, "-", "--exact").Succeeded();
    });

    [Theory]
    [InlineData("T or A P; P pand B C;", "rbd", 2, "\"P\" is dynamic")]
    [InlineData("T and A N; N not B;", "rbd", 2, "the negating gate \"N\"")]
    [InlineData("T and A N; N lambda=0;", "rbd", 2, "\"T\" never fails")]
    [InlineData("T or A S; S prob=1;", "rbd", 2, "\"T\" has failed from the start")]
    [InlineData("T and A B; F fdep R A; R lambda=1 repair=1;", "rbd", 2, "the repair of \"R\"")]
    [InlineData("T or A B;", "json", 2, "--flat applies to rbd")]
    public void TheFlatFormIsRefusedByName(string statements, string format, int exitCode, string cause)
    {
        var outcome = Galileo.Pipe(Events + statements, "convert", "-", "--flat", "--to", format);

        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    /// <summary>Forty pairs in parallel have 2^40 cut sets.</summary>
    [Fact]
    public void TooManyCutSetsAreCountedAndNotListed()
    {
        var tree = $"toplevel T; T and {Lines.Each(40, "G#")}; {Lines.Each(40, "G# or A# B#; A# lambda=1; B# lambda=1;")}";

        var outcome = Galileo.Pipe(tree, "convert", "-", "--flat", "--to", "rbd-svg");

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains($"{1L << 40} minimal cut sets", outcome.Error, StringComparison.Ordinal);
    }
}
