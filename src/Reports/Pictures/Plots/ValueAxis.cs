namespace GalileoTools.Reports;

/// <summary>The upright axis of a plot.</summary>
/// <param name="Title">What it measures.</param>
/// <param name="Ticks">The values that are labelled.</param>
/// <param name="Share">How far up a value lies, from 0 to 1. Not a number for a value that has no place.</param>
internal sealed record ValueAxis(string Title, IEnumerable<double> Ticks, Func<double, double> Share)
{
    private const int MostSteps = 8;

    /// <summary>From 0, and downwards too if a value is negative.</summary>
    public static ValueAxis Linear(string title, double least, double greatest)
    {
        if (least >= 0)
        {
            var axis = LinearAxis.Covering(greatest);
            return new ValueAxis(title, axis.Ticks, value => value / axis.End);
        }

        var step = LinearAxis.To(Math.Max(greatest, 0) - least).Step;
        var (first, last) = ((int)Math.Floor(least / step), (int)Math.Ceiling(Math.Max(greatest, 0) / step));
        var ticks = Enumerable.Range(first, last - first + 1).Select(count => count * step);
        return new ValueAxis(title, ticks, value => ((value / step) - first) / (last - first));
    }

    /// <summary>For positive values, between powers of ten.</summary>
    public static ValueAxis Logarithmic(string title, double least, double greatest)
    {
        var last = (int)Math.Ceiling(Math.Log10(greatest) - 1e-9);
        var decades = Math.Max(1, last - (int)Math.Floor(Math.Log10(least)));
        var step = (decades + MostSteps - 1) / MostSteps;
        var count = (decades + step - 1) / step;
        var ticks = Enumerable.Range(0, count + 1).Select(place => Math.Pow(10, last - (place * step)));
        return new ValueAxis(title, ticks, value => value > 0 ? 1 - ((last - Math.Log10(value)) / (count * step)) : double.NaN);
    }
}
