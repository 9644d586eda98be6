using System.Xml.Linq;
using GalileoTools.Analysis.Static;
using GalileoTools.Storm;

namespace GalileoTools.Reports.Tests;

public sealed class TreeSvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static TheoryData<string> Examples => [.. Directory.GetFiles(Places.InRoot("examples"), "*.dft").Select(path => Path.GetFileName(path)).Order()];

    [Fact]
    public void OnlyANameThatCouldLeaveItsBoxIsGivenALength()
    {
        var picture = XDocument.Parse(Written.Text(writer => TreeSvg.Write(writer, Samples.Gate(ElementKind.Or, "i", "Pump", "Feedwater"))));
        var names = picture.Descendants(Svg + "text").Where(text => (string?)text.Attribute("class") == "name");

        Assert.Equal(["Feedwater"], names.Where(name => name.Attribute("textLength") is not null).Select(name => name.Value));
    }

    [Fact]
    public void RandomTreesAreDrawnCleanlyAndFaithfully()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            AssertWellDrawn(Samples.Random(seed));
        }
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void ExamplesAreDrawnCleanlyAndFaithfully(string file) => AssertWellDrawn(Trees.Load(Places.InRoot($"examples/{file}")));

    [Fact]
    public void NeighboursShareAnInputByALineAndOthersByATransfer()
    {
        const string Events = "a lambda=1; b lambda=1; c lambda=1;";
        Assert.Empty(Draw(Trees.Parse($"toplevel T; T or L R; L and b a; R and c b; {Events}")).Descendants(Svg + "a"));
        Assert.Single(Draw(Trees.Parse($"toplevel T; T or L R; L wsp a b; R wsp c b; {Events}")).Descendants(Svg + "a"));
    }

    [Fact]
    public void HostileAndLongNamesAppearWholeAsText()
    {
        string[] names = [.. Samples.HostileNames, new string('W', 3000), string.Concat(Enumerable.Repeat("e\u0301👩‍🔧 ", 50)) + "."];
        var tree = Samples.Gate(ElementKind.Or, names);
        var picture = Draw(tree);
        Assert.Empty(picture.Descendants(Svg + "script"));
        Assert.Equal(["top", .. names], picture.Descendants().Where(text => (string?)text.Attribute("class") == "name").Select(text => text.Value));
        AssertWellDrawn(tree);
    }

    [Fact]
    public void CharactersThatXmlForbidsAreSpelledOut() =>
        Assert.Contains(@"a\u0001\ud800\uffff\u202e", Draw(Samples.Gate(ElementKind.Or, "a\u0001\ud800\uffff\u202e")).Descendants(Svg + "title").Select(title => title.Value));

    [Fact]
    public void ADeepChainIsDrawnInColumnsThatAViewerCanRasterise()
    {
        const int Depth = 20_000;
        var chain = new FaultTree([Samples.Event("e"), .. Enumerable.Range(0, Depth).Select(below => new Element($"g{below}", ElementKind.Or, [below]))], Depth);
        var layout = new TreeLayout(chain);
        Assert.Equal(Depth + 1, layout.Bands.Sum(band => band.Figures.Count(figure => !figure.IsTransfer)));
        Assert.InRange(Math.Max(layout.Width, layout.Height), 1, 32_000);
    }

    private static XDocument Draw(FaultTree tree) => XDocument.Parse(Written.Text(writer => TreeSvg.Write(writer, tree)));

    /// <summary>Follows the lines of the picture, as a reader would, and must arrive at the tree.</summary>
    private static void AssertWellDrawn(FaultTree tree)
    {
        var drawn = new Drawn(Written.Text(writer => TreeSvg.Write(writer, tree)));
        drawn.AssertClean();
        var full = drawn.Boxes.Where(box => box.Owner!.Attribute("id") is not null).ToList();
        Assert.Equal(Enumerable.Range(0, tree.Count), full.Select(ElementOf).Order());

        var inputs = tree.Elements.Select(_ => new List<Shape>()).ToList();
        foreach (var net in drawn.Nets().Where(net => net.All(line => line.Owner is null)))
        {
            var gate = Assert.Single(drawn.Symbols, symbol => net.Any(line => line.Area.Meets(symbol.Area.Grown(0.2))));
            inputs[ElementOf(gate)].AddRange(drawn.Boxes.Where(box => net.Any(line => line.Area.Meets(box.Area.Grown(0.2)))));
            Assert.All(net, line => Assert.Equal(tree[ElementOf(gate)].Kind is ElementKind.Dependency, line.Source.Attribute("class")!.Value == "wire dashed"));
        }

        foreach (var (index, element) in tree.Elements.Index())
        {
            var read = inputs[index].OrderBy(box => box.Area.Top).ThenBy(box => box.Area.Left).Select(ElementOf);
            var isOrdered = element.Kind is ElementKind.Pand or ElementKind.Por or ElementKind.Spare or ElementKind.Seq or ElementKind.Dependency or ElementKind.Inhibit;
            Assert.Equal(isOrdered ? element.Inputs : element.Inputs.Order(), isOrdered ? read : read.Order());
        }

        foreach (var transfer in drawn.Boxes.Except(full).Select(box => box.Owner!))
        {
            var target = Assert.Single(full, box => $"#{box.Owner!.Attribute("id")!.Value}" == transfer.Parent!.Attribute("href")!.Value).Owner!;
            Assert.Equal(transfer.Element(Svg + "title")!.Value, target.Element(Svg + "title")!.Value);
            Assert.Equal(transfer.Descendants(Svg + "text").Last().Value, target.Descendants(Svg + "text").Last().Value);
        }
    }

    private static int ElementOf(Shape shape) => (int)shape.Owner!.Attribute("data-element")!;
}
