using System.Text.Json.Nodes;

namespace GalileoTools.Cli.Tests;

public sealed class BrowserTests
{
    [FactNeeding("tests/node_modules/playwright-core", "node", "chromium")]
    public void AReaderCanSearchZoomAndSeeWhatARewriteTouched()
    {
        using var scratch = new Scratch();
        scratch.Write("in/large.json", ReportTests.HostileTree);
        scratch.Write("in/small.dft", "toplevel T; T or a b; a lambda=1; b lambda=2;");
        scratch.Write("in/broken.dft", "toplevel T;");
        Assert.Equal(2, Galileo.Run("report", scratch["in"], "--level", "logic", "--timeout", "600", "-o", scratch["out"]).ExitCode);

        string[] pages = [scratch["out/large.html"], scratch["out/index.html"]];
        var visit = Outside.Run("node", [Places.InRoot("tests/Cli.Tests/Browser/visit.mjs"), Places.FindProgram("chromium")!, .. pages, "A&B", "flatten"]);
        var seen = JsonNode.Parse(visit.Succeeded())!;

        Assert.Empty(List("errors"));
        Assert.Equal(pages.Select(page => new Uri(page).AbsoluteUri), List("requests"));
        Assert.Superset(ReportTests.HostileNames.ToHashSet(), List("names").ToHashSet());
        Assert.Empty(List("spilling"));
        Assert.InRange((double)seen["zoom"]!, 1.2, 2);
        Assert.InRange((double)seen["pan"]!, 39, 41);
        Assert.Equal(["a&b"], List("found"));
        Assert.True((bool)seen["foundIsInView"]!);
        Assert.Equal(["Shared", "Shared"], List("transfer"));
        Assert.Contains("Nested", List("highlighted"));
        Assert.DoesNotContain("Shared", List("highlighted"));
        Assert.True((bool)seen["highlightIsVisible"]!);
        Assert.Empty(List("highlightedAfterSecondClick"));
        Assert.Equal(["small.dft", "large.json", "broken.dft"], List("ascending"));
        Assert.Equal(["large.json", "small.dft", "broken.dft"], List("descending"));

        List<string> List(string key) => [.. seen[key]!.AsArray().Select(item => (string)item!)];
    }
}
