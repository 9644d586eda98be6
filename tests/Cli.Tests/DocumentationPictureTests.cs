namespace GalileoTools.Cli.Tests;

public sealed class DocumentationPictureTests
{
    [Theory]
    [InlineData("convert", "docs/images/symbols.dft", "docs/images/symbols.svg")]
    [InlineData("report", "examples/hcas.dft", "docs/images/before-after.svg")]
    [InlineData("convert", "examples/asn-gateway.dft", "docs/images/b1-flat.rbd.svg", "--top-event", "B1", "--flat", "--to", "rbd-svg")]
    public void ThePictureIsWhatTheProductDraws(string command, string tree, string picture, params string[] options)
    {
        using var scratch = new Scratch();
        Galileo.Run([command, Places.InRoot(tree), .. options, "--timeout", "600", "-o", scratch["fresh.svg"]]).Succeeded();
        Assert.True(File.ReadAllText(scratch["fresh.svg"]) == File.ReadAllText(Places.InRoot(picture)), $"out of date; run: galileo {string.Join(' ', [command, tree, .. options])} -o {picture}");
    }
}
