using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Reports;

/// <summary>Where everything in the picture of a tree goes: the top event's parts, then dependencies and restrictions, then the rest.</summary>
internal sealed class TreeLayout
{
    /// <summary>Legible on a laptop's screen, and on a landscape page.</summary>
    public const double PageWidth = 1200;

    private const double Margin = Picture.Margin;

    /// <summary>Viewers cannot rasterise much more than 30,000 pixels a side, so a taller picture continues in further columns.</summary>
    private const double ColumnHeight = 16_000;

    public TreeLayout(FaultTree tree, ElementProbabilities? probabilities = null)
    {
        var forest = new Forest(tree, probabilities);
        var top = forest.Grow(tree.Top);
        var roots = Enumerable.Range(0, tree.Count).Where(element => element != tree.Top && tree.Users[element].Count == 0)
            .ToLookup(element => tree[element].Kind.HasOutput());
        List<Figure> loose = [.. roots[true].Select(forest.Grow)], links = [.. roots[false].Select(forest.Grow)];
        var paging = new Paging(forest, PageWidth);
        var shelving = new Shelving(forest, PageWidth);
        AddSection(null, [top]);
        AddSection(HeadingFor(links.Select(link => tree[link.Element].Kind)), links);
        AddSection("Not below the top event", loose);
        Bands = shelving.Bands;
        (Width, Height) = Stack(Bands);

        void AddSection(string? heading, List<Figure> section)
        {
            if (heading is not null && section.Count > 0)
            {
                shelving.AddHeading(heading);
            }

            section.SelectMany(paging.PartsOf).ToList().ForEach(shelving.Add);
        }
    }

    public List<Band> Bands { get; }

    public double Width { get; }

    public double Height { get; }

    private static string HeadingFor(IEnumerable<ElementKind> kinds)
    {
        var words = string.Join(" and ", kinds.Distinct().Order().Select(Plural).Distinct());
        return words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];
    }

    private static string Plural(ElementKind kind) => kind switch
    {
        ElementKind.Dependency => "dependencies",
        _ => kind.IsRestriction() ? "restrictions" : "maintenance",
    };

    private static (double Width, double Height) Stack(List<Band> bands)
    {
        var width = Math.Ceiling(bands.Max(band => band.Width));
        var total = bands.Sum(band => band.Height);
        var limit = total / Math.Ceiling(total / Math.Max(ColumnHeight, Math.Sqrt(total * width)));
        var x = Margin;
        var y = Margin;
        var height = 0.0;
        var mayBreak = false;
        foreach (var band in bands)
        {
            if (mayBreak && y > limit + Margin)
            {
                x = x + width + (4 * Margin);
                y = Margin;
            }

            band.Width = band.Heading is null ? band.Width : width;
            (band.X, band.Y) = (x + Math.Round((width - band.Width) / 2), y);
            y += band.Height;
            height = Math.Max(height, y);
            mayBreak = band is { Heading: null, Row: null or { IsLast: true } };
        }

        return (x + width + Margin, height);
    }
}
