using System.Text.Json;

namespace GalileoTools.Exporters.Tests;

public sealed class BlockDiagramTests
{
    private const string Events = "toplevel Top; A lambda=1; B lambda=2; C lambda=3; D lambda=4; S lambda=1 dorm=0;";

    [Fact]
    public void AStaticTreesDiagramWorksExactlyWhileItsTopHasNotFailed()
    {
        foreach (var tree in Enumerable.Range(0, 300).Select(StaticSamples.Create))
        {
            using var json = JsonDocument.Parse(Json(tree));
            var (blocks, root) = (json.RootElement.GetProperty("blocks"), json.RootElement.GetProperty("root").GetInt32());
            var listings = blocks.EnumerateArray().SelectMany(Parts).CountBy(part => part).ToDictionary();

            Assert.All(StaticSamples.States, state => Assert.NotEqual(StaticSamples.Fails(tree, tree.Top, state), Works(blocks, root, state)));
            Assert.All(blocks.EnumerateArray(), (block, id) => Assert.Equal(listings.GetValueOrDefault(id) > 1, block.TryGetProperty("repeated", out _)));
        }
    }

    [FactNeeding("python3")]
    public void ADynamicTreesBlocksAreIndependent()
    {
        using var scratch = new Scratch();
        Outside.Checker("random_trees.py", scratch["in"], "25", "5").Succeeded();
        foreach (var path in Directory.GetFiles(scratch["in"]))
        {
            scratch.Write($"out/{Path.GetFileNameWithoutExtension(path)}.rbd.json", Json(Trees.Load(path)));
        }

        Formats.AssertAgreement("evaluate_block_diagrams.py", scratch["in"], scratch["out"], atLeast: 200);
    }

    [Theory]
    [InlineData("Top or A W; W wsp B S;", "Component A, Component B, Component S, Standby W, Series Top")]
    [InlineData("Top or A P; P pand B C;", "Component A, Dynamic P, Series Top")]
    [InlineData("Top or A G; G and P B; P pand B C;", "Component A, Dynamic G, Series Top")]
    [InlineData("Top and A L R; L wsp B S; R wsp C S;", "Component A, Dynamic Top_from_L, Parallel Top")]
    [InlineData("Top 2of3 A L R; L wsp B S; R wsp C S;", "Dynamic Top")]
    [InlineData("Top or A W; W wsp B S; Thief wsp C S;", "Component A, Dynamic W, Series Top")]
    [InlineData("Top or A W; W wsp B S; F fdep C S;", "Component A, Dynamic W, Series Top")]
    [InlineData("Top or A B C; Q mutex B C;", "Component A, Dynamic Top_from_B, Series Top")]
    [InlineData("Top and A B; F pdep=0.5 D B;", "Component A, Dynamic B, Parallel Top")]
    [InlineData("Top and A E; F fdep D E; E lambda=1 phases=2;", "Component A, Dynamic E, Parallel Top")]
    [InlineData("Top and A B; Above pand Top A;", "Component A, Component B, Parallel Top")]
    [InlineData("Top and A B; Watch 2insp1 Top;", "Dynamic Top")]
    public void KeepsTogetherWhatDependsOnEachOther(string statements, string expected)
    {
        var diagram = BlockDiagram.Of(Trees.Parse(Events + statements));

        Assert.Equal(expected, string.Join(", ", diagram.Blocks.Select(block => $"{block.Kind} {block.Name}")));
        Assert.Equal(diagram.Blocks.Count(block => block.Kind is BlockKind.Dynamic), diagram.Warnings.Length);
    }

    [Fact]
    public void SharingAndDepthDoNotBlowUpTheText()
    {
        const int Depth = 20_000;
        var gates = Enumerable.Range(0, Depth).Select(index => new Element($"g{index}", index % 2 == 0 ? ElementKind.And : ElementKind.Or, [index + 1, index + 1]));
        var diagram = BlockDiagram.Of(new FaultTree([.. gates, Element.Event("a\nb", new Distribution.Exponential(1))], 0));
        var lines = Written.Text(writer => BlockDiagramText.Write(writer, diagram)).Split('\n');

        Assert.InRange(lines.Length, 2 * Depth, 3 * Depth);
        Assert.InRange(lines.Max(line => line.Length), 1, 120);
        Assert.Equal(2, lines.Count(line => line.Contains("component \"a\\u000ab\"", StringComparison.OrdinalIgnoreCase)));
    }

    private static string Json(FaultTree tree) => Written.Text(writer => BlockDiagramJson.Write(writer, BlockDiagram.Of(tree)));

    private static IEnumerable<int> Parts(JsonElement block) => block.TryGetProperty("parts", out var parts) ? parts.EnumerateArray().Select(part => part.GetInt32()) : [];

    private static bool Works(JsonElement blocks, int id, int state)
    {
        var block = blocks[id];
        var working = Parts(block).Count(part => Works(blocks, part, state));
        return block.GetProperty("type").GetString() switch
        {
            "component" => !StaticSamples.HasFailed(block.GetProperty("name").GetString()!, state),
            "series" => working == Parts(block).Count(),
            "parallel" => working > 0,
            "k-out-of-n" => working >= block.GetProperty("k").GetInt32(),
            "complement" => working == 0,
            var other => throw new InvalidDataException($"a static tree has a {other} block"),
        };
    }
}
