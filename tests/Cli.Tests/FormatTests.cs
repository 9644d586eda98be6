namespace GalileoTools.Cli.Tests;

public class FormatTests
{
    private const string Untidy = "TOPLEVEL A; A Lambda = 1; // pump\r\n";
    private const string Tidy = "toplevel \"A\";\n\"A\" lambda=1; // pump\n";

    [Fact]
    public void TheResultGoesToStandardOutput() => Assert.Equal(Tidy, Galileo.Pipe(Untidy, "fmt", "-").Succeeded());

    [Fact]
    public void CheckAnswersWithoutWriting()
    {
        using var scratch = new Scratch();
        var (untidy, tidy) = (scratch.Write("a.dft", Untidy), scratch.Write("b.dft", Tidy));

        var outcome = Galileo.Run("fmt", scratch.Folder, "--check");

        Assert.Equal(new Outcome(1, "", $"{untidy}: not formatted\n"), outcome);
        Assert.Equal(Untidy, File.ReadAllText(untidy));
        Assert.Equal(0, Galileo.Run("fmt", tidy, "--check").ExitCode);
    }

    [Fact]
    public void InAFolderABrokenFileAndOtherFormatsAreLeftAsTheyAre()
    {
        using var scratch = new Scratch();
        var (untidy, broken, json) = (scratch.Write("sub/a.dft", Untidy), scratch.Write("b.dft", "G wps A;"), scratch.Write("c.json", "{ }"));

        var outcome = Galileo.Run("fmt", scratch.Folder, "--write");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("1 | G wps A;", outcome.Error, StringComparison.Ordinal);
        Assert.Equal([Tidy, "G wps A;", "{ }"], ((string[])[untidy, broken, json]).Select(File.ReadAllText));
    }

    [Fact]
    public void AFolderIsMirrored()
    {
        using var scratch = new Scratch();
        scratch.Write("in/sub/a.gal", Untidy);

        Galileo.Run("fmt", scratch["in"], "-o", scratch["out"]).Succeeded();

        Assert.Equal(Tidy, File.ReadAllText(scratch["out/sub/a.gal"]));
        Assert.Equal(2, Galileo.Run("fmt", scratch["in"]).ExitCode);
    }

    [Fact]
    public void JsonIsRefused() => Assert.Contains("only Galileo", Galileo.Pipe("{}", "fmt", "-").Error, StringComparison.Ordinal);
}
