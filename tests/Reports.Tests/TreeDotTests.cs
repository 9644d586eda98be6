using System.Diagnostics;
using System.Xml;
using System.Xml.Linq;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Reports.Tests;

public sealed class TreeDotTests
{
    [FactNeeding("dot")]
    public void GraphvizShowsHostileAndLongNamesAsText()
    {
        string[] names = [.. Samples.HostileNames, new string('語', 7000)];
        var nodes = Render(Samples.Gate(ElementKind.Or, names), "node");
        Assert.Equal(names.Select(name => $"{name}λ = 0.001").Append("topOR").Order(), nodes.Select(node => string.Concat(Texts(node).Select(text => text.Value))).Order());
    }

    [FactNeeding("dot")]
    public void GraphvizKeepsTheOrderOfAPriorityGatesInputs()
    {
        var nodes = Render(Trees.Parse("toplevel T; T pand c a b; a lambda=1; b lambda=1; c lambda=1;"), "node");
        var events = nodes.Select(node => Texts(node).First()).Where(name => name.Value != "T");
        Assert.Equal(["c", "a", "b"], events.OrderBy(name => (double)name.Attribute("x")!).Select(name => name.Value));
    }

    [FactNeeding("dot")]
    public void GraphvizDrawsEveryInput()
    {
        var tree = Samples.Random(3);
        Assert.Equal(tree.Elements.Sum(element => element.Inputs.Length), Render(tree, "edge").Count);
    }

    private static IEnumerable<XElement> Texts(XElement node) => node.Elements().Where(child => child.Name.LocalName == "text");

    private static List<XElement> Render(FaultTree tree, string kind)
    {
        var svg = Outside.Run(new ProcessStartInfo("dot", "-Tsvg"), Written.Text(writer => TreeDot.Write(writer, tree))).Succeeded();
        using var reader = XmlReader.Create(new StringReader(svg), new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
        return [.. XDocument.Load(reader).Descendants().Where(group => (string?)group.Attribute("class") == kind)];
    }
}
