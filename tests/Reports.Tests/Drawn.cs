using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using GalileoTools.Storm;

namespace GalileoTools.Reports.Tests;

internal readonly record struct Area(double Left, double Top, double Right, double Bottom)
{
    public static Area Around(params IEnumerable<(double X, double Y)> points) =>
        new(points.Min(point => point.X), points.Min(point => point.Y), points.Max(point => point.X), points.Max(point => point.Y));

    public Area Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Meets(Area other) => Left <= other.Right && other.Left <= Right && Top <= other.Bottom && other.Top <= Bottom;

    public bool Holds(Area other) => Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;
}

/// <summary>A shape of a picture, with the group of the element to which it belongs, if any.</summary>
internal sealed record Shape(Area Area, XElement Source)
{
    public XElement? Owner => Source.Ancestors().FirstOrDefault(group => group.Attribute("data-element") is not null);

    public override string ToString() => $"{Area} {Source}";
}

/// <summary>The geometry of an SVG file, read back from its text.</summary>
internal sealed partial class Drawn
{
    private static readonly Dictionary<string, double> FontSizes = new()
    {
        ["name"] = 12,
        ["note"] = 10,
        ["keyword"] = 9,
        ["port"] = 9,
        ["heading"] = 13,
        ["legend"] = 11,
    };

    public Drawn(string svg)
    {
        var root = XDocument.Parse(svg).Root!;
        Paper = new Area(0, 0, Number(root, "width"), Number(root, "height"));
        foreach (var node in root.Descendants().Where(node => node.Attribute("class") is not null))
        {
            var style = node.Attribute("class")!.Value.Split(' ')[0];
            var (x, y) = Origin(node);
            switch (node.Name.LocalName, style)
            {
                case ("rect", _):
                    (x, y) = (x + Number(node, "x"), y + Number(node, "y"));
                    Boxes.Add(new Shape(new Area(x, y, x + Number(node, "width"), y + Number(node, "height")), node));
                    break;
                case ("circle", "symbol"):
                    Symbols.Add(new Shape(Area.Around((x + Number(node, "cx"), y + Number(node, "cy"))).Grown(Number(node, "r")), node));
                    break;
                case ("path", "symbol"):
                    Symbols.Add(new Shape(Area.Around(Steps(node).Select(step => step.To)), node));
                    break;
                case ("path", "wire"):
                    Lines.AddRange(Steps(node).Where(step => step.Command != 'M').Select(step => new Shape(Area.Around(step.From, step.To), node)));
                    break;
                case ("text" or "g", _) when FontSizes.ContainsKey(style):
                    Labels.AddRange(node.Elements().DefaultIfEmpty(node).Select(line => new Shape(TextArea(line, style), line)));
                    break;
            }
        }
    }

    public Area Paper { get; }

    public List<Shape> Boxes { get; } = [];

    public List<Shape> Symbols { get; } = [];

    public List<Shape> Labels { get; } = [];

    /// <summary>Straight pieces, each horizontal or vertical.</summary>
    public List<Shape> Lines { get; } = [];

    /// <summary>Fails where text overlaps or is cut off, shapes overlap, or a line runs through a shape or a label.</summary>
    public void AssertClean()
    {
        List<Shape> solids = [.. Boxes, .. Symbols];
        Assert.All(solids.Concat(Labels).Concat(Lines), shape => Assert.True(Paper.Holds(shape.Area), $"off the paper: {shape}"));
        AssertApart(Labels, Labels);
        AssertApart(solids, solids);
        AssertApart(Lines, Labels);
        AssertApart(Labels, solids, (label, solid) => label.Owner == solid.Owner && solid.Area.Holds(label.Area));
        AssertApart(Lines, Boxes);

        // An OR is hollow underneath, so its own line starts inside the rectangle around it.
        AssertApart(Lines, Symbols, (line, symbol) => line.Area.Top >= symbol.Area.Bottom - 6.1 && line.Area.Left == (symbol.Area.Left + symbol.Area.Right) / 2);
    }

    /// <summary>The lines, grouped into those that touch each other.</summary>
    public List<List<Shape>> Nets()
    {
        List<List<Shape>> nets = [];
        foreach (var line in Lines)
        {
            var touched = nets.FindAll(net => net.Any(other => other.Area.Grown(0.2).Meets(line.Area)));
            nets.RemoveAll(touched.Contains);
            nets.Add([.. touched.SelectMany(net => net), line]);
        }

        return nets;
    }

    private static void AssertApart(List<Shape> some, List<Shape> others, Func<Shape, Shape, bool>? isAllowed = null)
    {
        foreach (var one in some)
        {
            if (others.Find(other => one.Area.Meets(other.Area.Grown(-0.3)) && !ReferenceEquals(one, other) && isAllowed?.Invoke(one, other) != true) is { } hit)
            {
                Assert.Fail($"{one}\nruns into\n{hit}");
            }
        }
    }

    private static Area TextArea(XElement line, string style)
    {
        var (size, (x, y)) = (FontSizes[style], Origin(line));
        var width = TextMetrics.Width(line.Value.Trim(), size);
        (x, y) = (x + Number(line, "x") - (style is "name" or "note" or "keyword" ? width / 2 : 0), y + Number(line, "y"));
        return new Area(x, y - (0.75 * size), x + width, y + (0.22 * size));
    }

    /// <summary>The end points of a path's commands. Relative commands draw only small details, and are passed over.</summary>
    private static IEnumerable<(char Command, (double X, double Y) From, (double X, double Y) To)> Steps(XElement path)
    {
        var origin = Origin(path);
        var at = origin;
        foreach (Match step in Command().Matches(path.Attribute("d")!.Value))
        {
            var numbers = Numbers(step.Value[1..]);
            var to = step.Value[0] switch
            {
                'H' => (origin.X + numbers[0], at.Y),
                'V' => (at.X, origin.Y + numbers[0]),
                _ => (origin.X + numbers[^2], origin.Y + numbers[^1]),
            };
            yield return (step.Value[0], at, to);
            at = to;
        }
    }

    private static (double X, double Y) Origin(XElement node)
    {
        var shifts = node.AncestorsAndSelf().Attributes("transform").Select(shift => Numbers(shift.Value["translate(".Length..^1])).ToList();
        return (shifts.Sum(shift => shift[0]), shifts.Sum(shift => shift[1]));
    }

    private static double Number(XElement node, string attribute) => (double?)node.Attribute(attribute) ?? 0;

    private static double[] Numbers(string text) => [.. text.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];

    [GeneratedRegex("[MLHVQA][-0-9. ]+")]
    private static partial Regex Command();
}
