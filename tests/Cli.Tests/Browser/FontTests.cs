using System.Text.Json.Nodes;

namespace GalileoTools.Cli.Tests;

public sealed class FontTests
{
    private const string Tree = """
        toplevel "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW";
        "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW" or "Cooling_water_supply_of_the_second_train" "Vote" "illicit_fill_till_it_tilts";
        "Cooling_water_supply_of_the_second_train" wsp "MMMM" "Überdruckventil" "Насос_охлаждения";
        "Vote" 2of3 "A" "ttttttttttttttttttttttttt" "冷却系統のポンプ";
        "illicit_fill_till_it_tilts" lambda=0.000123456;
        "MMMM" lambda=1; "Überdruckventil" lambda=1 dorm=0.123456; "Насос_охлаждения" lambda=2 dorm=0;
        "A" lambda=1; "ttttttttttttttttttttttttt" lambda=1 phases=3; "冷却系統のポンプ" lambda=1;
        """;

    [FactNeeding("tests/node_modules/playwright-core", "node", "chromium")]
    public void EveryLineFitsInEveryFont()
    {
        using var scratch = new Scratch();
        var tree = scratch.Write("tree.dft", Tree);
        Galileo.Run("convert", tree, "--time", "1", "--timeout", "600", "-o", scratch["tree.svg"]).Succeeded();
        Galileo.Run("convert", tree, "--to", "rbd-svg", "-o", scratch["blocks.svg"]).Succeeded();
        Galileo.Run("analyze", tree, "--time", "0.000125", "--plot", scratch["plot.svg"]).Succeeded();
        string[] pictures = [scratch["tree.svg"], scratch["blocks.svg"], scratch["plot.svg"], Places.InRoot("docs/images/symbols.svg"), Places.InRoot("docs/images/before-after.svg")];

        var output = Outside.Run("node", [Places.InRoot("tests/Cli.Tests/Browser/measure.mjs"), Places.FindProgram("chromium")!, .. pictures]).Succeeded();
        var results = JsonNode.Parse(output)!.AsArray();

        Assert.Equal(4 * pictures.Length, results.Count);
        Assert.All(results, result => Assert.InRange((int)result!["lines"]!, 10, 1000));
        Assert.All(results, result => Assert.True(result!["misfits"]!.AsArray().Count == 0, result.ToJsonString()));
    }
}
