using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public sealed class ConvertTests : IDisposable
{
    private const string Static = """toplevel "Top"; "Top" and "Valve (in)" "B"; "Valve (in)" lambda=1; "B" lambda=2;""";
    private const string Dynamic = "toplevel Top; Top pand A B; A lambda=1; B lambda=2;";

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("out.dft", "storm", "\"Valve__in_\" lambda=1 dorm=1;")]
    [InlineData("out.GAL", "storm", "toplevel")]
    [InlineData("out.json", "json", "\"nodes\"")]
    [InlineData("out.xml", "openpsa", "<opsa-mef>")]
    [InlineData("out.gv", "dot", "digraph")]
    [InlineData("out.svg", "svg", "<svg")]
    [InlineData("out.rbd", "rbd", "parallel \"Top\"")]
    [InlineData("out.rbd.json", "rbd-json", "\"blocks\"")]
    [InlineData("out.rbd.svg", "rbd-svg", "<svg")]
    public void TheExtensionDecidesWithoutTo(string name, string format, string mention)
    {
        Galileo.Pipe(Static, "convert", "-", "-o", _scratch[name]).Succeeded();

        Assert.Equal(Galileo.Pipe(Static, "convert", "-", "--to", format).Succeeded(), File.ReadAllText(_scratch[name]));
        Assert.Contains(mention, File.ReadAllText(_scratch[name]));
    }

    [Theory]
    [InlineData("--to")]
    [InlineData("--to", "-o", "out.txt")]
    [InlineData("rbd-json", "--to", "xml")]
    [InlineData("--time", "--to", "json", "--time", "1")]
    [InlineData("--time", "--to", "svg", "--time", "-1")]
    [InlineData("--report", "--to", "json", "--report", "-")]
    [InlineData("overwrite", "-o", "same.json", "--report", "same.json")]
    public void ExplainsAWrongCommandLine(string mention, params string[] options)
    {
        var outcome = Galileo.Pipe(Static, ["convert", "-", .. options]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(mention, outcome.Error);
    }

    [Fact]
    public void TellsOfDftresOnlyWhereItMayBeWrong()
    {
        Assert.Contains("--compose none", Galileo.Pipe(Dynamic, "convert", "-", "--to", "dftcalc").Error);
        Assert.Equal("", Galileo.Pipe(Static, "convert", "-", "--to", "dftcalc").Error);
    }

    [Fact]
    public void ARefusalLeavesTheOldFile()
    {
        var outcome = Galileo.Pipe(Dynamic, "convert", "-", "-o", _scratch.Write("out.xml", "old"));

        Assert.Equal((2, "old"), (outcome.ExitCode, File.ReadAllText(_scratch["out.xml"])));
        Assert.Contains("<stdin>:1:15: error: Open-PSA holds only static trees", outcome.Error);
    }

    [Fact]
    public void ConvertsAFolderPastARefusalAndReportsRenamings()
    {
        _scratch.Write("in/a.dft", Dynamic);
        _scratch.Write("in/deep/b.dft", Static);
        var outcome = Galileo.Run("convert", _scratch["in"], "--to", "openpsa", "-o", _scratch["out"], "--report", _scratch["names.json"]);
        using var report = JsonDocument.Parse(File.ReadAllText(_scratch["names.json"]));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal([_scratch["out/deep/b.xml"]], Directory.GetFiles(_scratch["out"], "*", SearchOption.AllDirectories));
        Assert.Equal("""[{"kind":"element","from":"Valve (in)","to":"Valve__in_"}]""", report.RootElement.GetProperty("renamings").GetRawText());
    }

    /// <summary>The top has failed by time 1 with probability (1 - exp(-1)) (1 - exp(-2)).</summary>
    [Fact]
    public void TimePutsProbabilitiesIntoThePicture() => Assert.Contains("0.5466", Galileo.Pipe(Static, "convert", "-", "--to", "dot", "--time", "1").Succeeded());

    [FactNeeding("shared")]
    public void ReadsEveryJsonAndOpenPsaFileOfTheCorpus() => Assert.All(["json", "openpsa"], folder =>
    {
        Galileo.Run("convert", Places.InShared($"corpus/{folder}"), "--to", "galileo", "-o", _scratch[folder]).Succeeded();

        Assert.Equal(Directory.GetFiles(Places.InShared($"corpus/{folder}")).AtLeast(10).Count, Directory.GetFiles(_scratch[folder]).Length);
    });

    public void Dispose() => _scratch.Dispose();
}
