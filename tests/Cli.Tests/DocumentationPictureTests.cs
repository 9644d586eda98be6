namespace GalileoTools.Cli.Tests;

public sealed class DocumentationPictureTests
{
    [Theory]
    [InlineData("convert", "docs/images/symbols.dft", "docs/images/symbols.svg")]
    [InlineData("report", "examples/hcas.dft", "docs/images/before-after.svg")]
    public void ThePictureIsWhatTheProductDraws(string command, string tree, string picture)
    {
        using var scratch = new Scratch();
        Galileo.Run(command, Places.InRoot(tree), "--timeout", "600", "-o", scratch["fresh.svg"]).Succeeded();
        Assert.True(File.ReadAllText(scratch["fresh.svg"]) == File.ReadAllText(Places.InRoot(picture)), $"out of date; run: galileo {command} {tree} -o {picture}");
    }
}
