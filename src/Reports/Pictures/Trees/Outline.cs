namespace GalileoTools.Reports;

/// <summary>How far a subtree reaches to the left and to the right of its root on each level, after Reingold and Tilford.</summary>
internal sealed class Outline(double[] left, double[] right)
{
    public const double Gap = 10;

    /// <summary>A gate this near to an input's centre moves above it, which saves a kink in the line.</summary>
    private const double Snap = 16;

    private readonly double[] _left = left;
    private readonly double[] _right = right;

    public int Levels => _left.Length;

    public double Left => _left.Max();

    public double Width => _left.Max() + _right.Max();

    /// <summary>Sets each input's X relative to the figure, as close together as their outlines allow, and gives the outline of the whole.</summary>
    public static Outline Arrange(Figure figure, IReadOnlyList<Outline> inputs)
    {
        if (inputs.Count == 0)
        {
            return new Outline([figure.LeftReach], [figure.RightReach]);
        }

        // The mean of packing to the left and packing to the right spreads small subtrees evenly between large ones.
        var rightwards = Pack(inputs.Select(input => (input._left, input._right)));
        var leftwards = Pack(inputs.Reverse().Select(input => (input._right, input._left)));
        var places = rightwards.Select((place, index) => (place - leftwards[^(index + 1)]) / 2).ToArray();
        var centre = Centre(figure, places);
        var levels = 1 + inputs.Max(input => input.Levels);
        var whole = new Outline([figure.LeftReach, .. Unset(levels - 1)], [figure.RightReach, .. Unset(levels - 1)]);
        foreach (var (index, input) in inputs.Index())
        {
            var x = figure.Inputs[index].X = Math.Round(places[index] - centre);
            for (var level = 0; level < input.Levels; level++)
            {
                whole._left[level + 1] = Math.Max(whole._left[level + 1], input._left[level] - x);
                whole._right[level + 1] = Math.Max(whole._right[level + 1], input._right[level] + x);
            }
        }

        return whole;
    }

    private static double Centre(Figure figure, double[] places)
    {
        if (figure.HasTrigger)
        {
            return places.Length > 1 ? (places[1] + places[^1]) / 2 : places[0] + figure.Symbol.HalfWidth + 40;
        }

        var middle = (places[0] + places[^1]) / 2;
        var nearest = places.MinBy(place => Math.Abs(place - middle));
        return Math.Abs(nearest - middle) <= Snap ? nearest : middle;
    }

    /// <summary>The least distance of each subtree from the first.</summary>
    private static List<double> Pack(IEnumerable<(double[] Back, double[] Front)> subtrees)
    {
        List<double> places = [], edge = [];
        foreach (var (back, front) in subtrees)
        {
            var place = edge.Zip(back, (taken, reach) => taken + Gap + reach).DefaultIfEmpty().Max();
            places.Add(place);
            edge = [.. front.Select(reach => place + reach), .. edge.Skip(front.Length)];
        }

        return places;
    }

    private static IEnumerable<double> Unset(int count) => Enumerable.Repeat(double.NegativeInfinity, count);
}
