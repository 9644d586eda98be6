using GalileoTools.Analysis.Static;
using GalileoTools.Exporters;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Reports.Tests;

public sealed class BlockDiagramSvgTests
{
    [Fact]
    public void RandomDiagramsAreDrawnCleanlyWithEveryComponent()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var tree = Samples.Random(seed, ElementKind.And, ElementKind.Or, ElementKind.Vote, ElementKind.Not, ElementKind.Nor);
            var drawn = Draw(tree);
            drawn.AssertClean();
            var events = GraphOrder.Below(tree, [tree.Top]).Where(element => tree[element].IsBasicEvent).Select(element => tree[element].Name);
            Assert.Superset(events.ToHashSet(), drawn.Boxes.Select(NameOf).ToHashSet());
        }
    }

    [Fact]
    public void AnOrIsASeriesAndAnAndIsParallel()
    {
        var drawn = Draw(Trees.Parse("toplevel T; T or a G; G and b c; a lambda=1; b lambda=1; c lambda=1;"));
        var nets = drawn.Nets().Select(net => string.Concat(drawn.Boxes.Where(box => net.Any(line => line.Area.Meets(box.Area))).Select(NameOf).Order()));
        Assert.Equal(["a", "abc", "bc"], nets.Order());
    }

    [Fact]
    public void ALongSeriesFoldsIntoOneUnbrokenLine()
    {
        var drawn = Draw(Samples.Gate(ElementKind.Or, [.. Samples.HostileNames, .. Enumerable.Range(0, 50).Select(number => $"e{number}")]));
        drawn.AssertClean();
        Assert.Equal(Samples.HostileNames, drawn.Boxes.Take(Samples.HostileNames.Length).Select(NameOf));
        Assert.Equal(drawn.Boxes.Count + 1, drawn.Nets().Count);
        Assert.InRange(drawn.Paper.Right, 600, 1400);
    }

    [Theory]
    [MemberData(nameof(TreeSvgTests.Examples), MemberType = typeof(TreeSvgTests))]
    public void ExamplesAreDrawnCleanly(string file) => Draw(Trees.Load(Places.InRoot($"examples/{file}"))).AssertClean();

    private static Drawn Draw(FaultTree tree) => new(Written.Text(writer => BlockDiagramSvg.Write(writer, BlockDiagram.Of(tree))));

    private static string NameOf(Shape box) => box.Source.Parent!.Elements().First().Value;
}
