using System.Globalization;
using System.Xml.Linq;

namespace GalileoTools.Reports.Tests;

public sealed class UnreliabilityPlotTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Theory]
    [InlineData(10, 0.8)]
    [InlineData(8760, 3e-30)]
    [InlineData(2.5e-7, 1)]
    public void TheCurvesCanBeReadOffTheAxes(double end, double height)
    {
        var plot = Plot(new PlotCurve("", [new(0, 0, 0), new(end, height / 4, height)]));
        var ticks = plot.Descendants(Svg + "text").ToLookup(text => (string?)text.Attribute("class"));
        var ends = plot.Descendants(Svg + "polyline").Select(line => Points(line).MaxBy(point => point.X)).OrderBy(point => point.Y).ToList();
        Assert.Equal(1, Read(ticks["note"], "x", ends[0].X) / end, 0.005);
        Assert.Equal(1, Read(ticks["note end"], "y", ends[0].Y + 3.5) / height, 0.005);
        Assert.Equal(0.25, Read(ticks["note end"], "y", ends[1].Y + 3.5) / height, 0.005);
        Assert.Superset(ends.ToHashSet(), Points(Assert.Single(plot.Descendants(Svg + "polygon"))).ToHashSet());
    }

    [Fact]
    public void ATreeThatNeverFailsHasAFlatCurveAndNoBand()
    {
        var plot = Plot(new PlotCurve("", [new(0, 0, 0), new(5, 0, 0)]));
        Assert.Empty(plot.Descendants(Svg + "polygon"));
        Assert.Single(Points(Assert.Single(plot.Descendants(Svg + "polyline"))).DistinctBy(point => point.Y));
    }

    [Fact]
    public void CurvesDifferWithoutColourAndTheirLabelsStayText()
    {
        var labels = Samples.HostileNames[..4];
        var plot = Plot([.. labels.Select(label => new PlotCurve(label, [new(0, 0, 0), new(1, 1, 1)]))]);
        Assert.Equal(labels, plot.Descendants().Where(text => (string?)text.Attribute("class") == "legend").Select(text => text.Value));
        Assert.Equal(4, plot.Descendants(Svg + "polyline").Select(line => (string?)line.Attribute("stroke-dasharray")).Distinct().Count());
    }

    private static XDocument Plot(params PlotCurve[] curves) => XDocument.Parse(Written.Text(writer => TimePlot.Write(writer, "<script>", curves)));

    private static IEnumerable<(double X, double Y)> Points(XElement line) =>
        line.Attribute("points")!.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split(',')).Select(pair => (Parse(pair[0]), Parse(pair[1])));

    /// <summary>Interpolates between the first and the last labelled tick.</summary>
    private static double Read(IEnumerable<XElement> ticks, string coordinate, double place)
    {
        var (zero, last) = ((double)ticks.First().Attribute(coordinate)!, (double)ticks.Last().Attribute(coordinate)!);
        return Parse(ticks.Last().Value) * (place - zero) / (last - zero);
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);
}
