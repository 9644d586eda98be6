using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

public sealed partial class ReportTests : IDisposable
{
    /// <summary>Fails at t with probability 1 - exp(-t) (1 - (1 - exp(-2t))^2), and has an MTTF of 2/3 - 1/5.</summary>
    private const string Plant = "toplevel T; T or x G; G or H; H and a b; x lambda=1 dorm=1; a lambda=2 dorm=1; b lambda=2 dorm=1;\n";

    private readonly Scratch _scratch = new();

    internal static string[] HostileNames { get; } = ["<script>", "a&b", "\"];x", "</script><img/src=x/onerror=alert(1)>", "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW"];

    /// <summary>In JSON, since Galileo cannot spell a quote.</summary>
    internal static string HostileTree { get; } = JsonSerializer.Serialize(new
    {
        toplevel = "Top",
        nodes = new[] { "Top or Nested Left Right", "Nested or 0 2", "Left pand Shared 3", "Right pand 4 Shared", "Shared and 1 Valve" }.Select(line => line.Split(' '))
            .Select(object (words) => new { id = words[0], name = words[0], type = words[1], children = words[2..] })
            .Concat(HostileNames.Select((name, id) => new { id = $"{id}", name, type = "be", rate = id + 1 }))
            .Append(new { id = "Valve", name = "Valve", type = "be", rate = 1 })
            .Select(data => new { data }),
    });

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void ThePageHoldsEveryPartWithItsValue()
    {
        var page = Report(Plant, "--time", "0.5");
        var unreliability = 1 - (Math.Exp(-0.5) * (1 - Math.Pow(1 - Math.Exp(-1), 2)));
        Assert.Contains(unreliability.ToString("G6", CultureInfo.InvariantCulture), Section(page, "reliability"));
        Assert.Contains("(MTTF) is 0.466667", Section(page, "reliability"));
        Assert.Contains("verify: equivalent", Section(page, "reduction"));

        // Nothing has failed, just a, just b (the same by symmetry), or the top event has.
        Assert.Matches("<td[^>]*>Before</td>(<td[^>]*>[^<]*</td>){3}<td[^>]*>3</td>", page);
        Assert.Matches(@"2 minimal cut sets(.|\n)*a · b.*0\.3996(.|\n)*x.*0\.3935", Section(page, "cuts"));
        Assert.Matches(@"\nx.*0\.6004(.|\n)*RAW", Section(page, "importance"));
        Assert.Contains("exp(", Section(page, "formula"));
        Assert.Contains("Q = 0.3996", Section(page, "trees"));
        Assert.Contains("<polyline", page);
        Assert.DoesNotContain("class=\"missing\"", page);
    }

    [Fact]
    public void ThePageSaysWhatReproducesItAndIsTheSameWhereverItIsMade()
    {
        var page = Report(Plant, "--keep", "H", "--time", "2");
        Assert.Contains("galileo report tree.dft --time 2 --keep H --timeout 600", Section(page, "source"));
        Assert.Contains(Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(_scratch["tree.dft"]))), page);
        Assert.Contains($"galileo {Outside.Run(Galileo.Executable, "--version").Succeeded().Trim()}", page);

        // Another process has other hash codes.
        Outside.Run(Galileo.Executable, "report", _scratch.Write("elsewhere/tree.dft", Plant), "--timeout", "600", "-t", "2", "--keep=H", "-o", _scratch["again.html"]).Succeeded();
        Assert.Equal(page, File.ReadAllText(_scratch["again.html"]));
    }

    [Fact]
    public void APartOverItsBudgetSaysSoAndTheRestAppears()
    {
        var outcome = Galileo.Pipe("toplevel T; T pand a b c d; a lambda=1; b lambda=2; c lambda=3; d lambda=4;", "report", "-", "--max-states", "2");
        var page = outcome.Succeeded();
        Assert.Contains("Unreliability over budget", Section(page, "reliability"));
        Assert.Contains("Unreliability over budget", outcome.Error);
        Assert.Contains("no probability for 1 of 5 elements", Section(page, "trees"), StringComparison.OrdinalIgnoreCase);
        Assert.Contains("PAND", Section(page, "trees"));
    }

    [Fact]
    public void ARefusedPartNamesItsCauseAndTheRestAppears()
    {
        var page = Report("toplevel T; T xor a b; a lambda=1 dorm=1; b lambda=1 dorm=1;", "--time", "1");
        Assert.Matches("0.465088(.|\n)*MTTF refused: .*negation \"T\"", Section(page, "reliability"));
        Assert.Contains("2 prime implicants", Section(page, "cuts"));
    }

    [Fact]
    public void WithAnOpenParameterTheCutSetsAppearUnranked() =>
        Assert.Matches("not ranked by probability: .*--set x(.|\n)*a · b", Section(Report("param x; toplevel T; T and a b; a lambda=x dorm=1; b lambda=1 dorm=1;"), "cuts"));

    [Fact]
    public void WarningsAppearWithTheirLines() =>
        Assert.Matches(@"GAL\d+, line 3: .*""b""", Section(Report("toplevel T;\nT csp a b;\na lambda=1 dorm=0; b lambda=1;"), "warnings"));

    [Fact]
    public void HostileNamesStayText()
    {
        var page = Report(HostileTree);
        Assert.Equal(1, page.AsSpan().Count("<script"));
        Assert.DoesNotContain("<img", page);
        Assert.All((string[])["trees", "cuts", "importance"], id => Assert.All(HostileNames, name => Assert.Contains(name, Section(page, id))));
    }

    [Fact]
    public void AFolderGetsAnIndexThatClashesWithNoTree()
    {
        foreach (var name in (string[])["index.dft", "index.dft.gal", "deep/index.dft", "javascript:a #1.dft"])
        {
            _scratch.Write($"in/{name}", Plant);
        }

        _scratch.Write("in/bad.dft", "toplevel T; T or nothing;");
        Assert.Equal(2, Galileo.Run("report", _scratch["in"], "--timeout", "600", "-o", _scratch["out"]).ExitCode);
        var index = File.ReadAllText(_scratch["out/index.html"]);
        var links = Link().Matches(index).Select(link => (Page: link.Groups[1].Value, File: link.Groups[2].Value)).ToList();
        Assert.Equal(4, links.DistinctBy(link => link.Page).Count());
        Assert.All(links, link => Assert.Contains($"<h1>{Path.GetFileName(link.File)}</h1>", File.ReadAllText(_scratch[$"out/{Uri.UnescapeDataString(link.Page)}"])));
        Assert.DoesNotContain("href=\"javascript:", index);
        Assert.Matches("bad.dft.*line 1: .*nothing", index);
    }

    [Fact]
    public void APictureHoldsBothTrees()
    {
        Galileo.Pipe(Plant, "report", "-", "--level", "logic", "-o", _scratch["both.svg"]).Succeeded();
        var texts = System.Xml.Linq.XDocument.Load(_scratch["both.svg"]).Descendants().Where(node => node.Name.LocalName == "text").Select(text => text.Value);
        Assert.Superset(new HashSet<string> { "Before reduction: 6 elements", "After reduction: 5 elements" }, texts.ToHashSet());
    }

    [Theory]
    [InlineData("one positive number", "--time", "0")]
    [InlineData("one positive number", "--time", "1,2")]
    [InlineData("--top", "--top", "0")]
    [InlineData("nobody", "--keep", "nobody")]
    public void ABadOptionWritesNothing(string mention, params string[] options)
    {
        var outcome = Galileo.Pipe(Plant, ["report", "-", "-o", _scratch["page.html"], .. options]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(mention, outcome.Error);
        Assert.Empty(Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void APageIsNeverWrittenOverItsTree()
    {
        var tree = _scratch.Write("tree.dft", Plant);
        Assert.Equal(2, Galileo.Run("report", tree, "-o", tree).ExitCode);
        Assert.Equal(Plant, File.ReadAllText(tree));
    }

    private string Report(string tree, params string[] options) => Galileo.Run(["report", _scratch.Write("tree.dft", tree), "--timeout", "600", .. options]).Succeeded();

    /// <summary>The text of one section.</summary>
    private static string Section(string page, string id) => WebUtility.HtmlDecode(Tag().Replace(page.Split($"<section id=\"{id}\">")[1].Split("</section>")[0], ""));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("<a href=\"([^\"]*)\">([^<]*)</a>")]
    private static partial Regex Link();
}
