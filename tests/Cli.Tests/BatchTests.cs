namespace GalileoTools.Cli.Tests;

public sealed class BatchTests : IDisposable
{
    private const string Tree = "toplevel \"T\";\n\"T\" or \"A\" \"B\";\n\"A\" lambda=0.1 dorm=1;\n\"B\" lambda=0.2 dorm=1;\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ABadFileIsNamedAndStopsNoOther()
    {
        _scratch.Write("in/a.dft", "toplevel \"Missing\";\n");
        _scratch.Write("in/deep/b.dft", Tree);
        var run = Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("a.dft:1:10: error", run.Error);
        Assert.Equal([_scratch["out/deep/b.dft"]], Directory.GetFiles(_scratch["out"], "*", SearchOption.AllDirectories));
        Assert.Contains("lambda=0.3 ", File.ReadAllText(_scratch["out/deep/b.dft"]));
    }

    [Fact]
    public void TwoInputsNeverShareAnOutput()
    {
        _scratch.Write("in/a.dft", Tree);
        _scratch.Write("in/a.gal", Tree);
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["out"]).Succeeded();
        Assert.Equal(["a.dft", "a.gal.dft"], Directory.GetFiles(_scratch["out"]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void AResultNeverLandsOnAnotherInput()
    {
        _scratch.Write("in/a.dft", Tree);
        _scratch.Write("in/in/a.dft", Tree);
        var run = Galileo.Run("reduce", _scratch["in"], "-o", _scratch.Folder);
        Assert.Equal((2, Tree), (run.ExitCode, File.ReadAllText(_scratch["in/a.dft"])));
    }

    [Fact]
    public void AnOutputFolderInsideTheInputIsNotReadAgain()
    {
        _scratch.Write("in/a.dft", Tree);
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["in/out"]).Succeeded();
        Galileo.Run("reduce", _scratch["in"], "-o", _scratch["in/out"]).Succeeded();
        Assert.Equal(2, Directory.GetFiles(_scratch["in"], "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNoOther()
    {
        var path = _scratch.Write("a.dft", Tree);
        Assert.Throws<IOException>(() => AtomicFile.Write(path, writer =>
        {
            writer.Write("half");
            throw new IOException("disk full");
        }));
        Assert.Equal([Tree], Directory.GetFiles(_scratch.Folder).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("no such file", "reduce", "missing.dft")]
    [InlineData("--bogus", "reduce", "--bogus")]
    [InlineData("NAME=VALUE", "reduce", "-", "--set", "x")]
    [InlineData("no parameter \"x\"", "reduce", "-", "--set", "x=1")]
    [InlineData("must be positive", "reduce", "-", "--timeout", "0")]
    [InlineData("frobnicate", "frobnicate")]
    public void BadUsageIsExplained(string cause, params string[] arguments)
    {
        var run = Galileo.Pipe(Tree, arguments);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }
}
