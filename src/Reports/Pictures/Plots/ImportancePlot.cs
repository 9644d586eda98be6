namespace GalileoTools.Reports;

/// <summary>One importance measure of several events over time.</summary>
internal static class ImportancePlot
{
    private const int MostNames = 8;

    /// <summary>On a linear axis, a curve that is this many times lower than another would lie on the axis.</summary>
    private const double WideRange = 100;

    /// <param name="writer">Receives the SVG file.</param>
    /// <param name="title">The picture's heading.</param>
    /// <param name="measure">What the values are.</param>
    /// <param name="times">In rising order.</param>
    /// <param name="curves">The events that share a curve, and its value at each time. Where that is undefined or infinite, none is drawn.</param>
    public static void Write(TextWriter writer, string title, string measure, double[] times, List<(List<string> Names, double[] Values)> curves)
    {
        var finite = curves.ConvertAll(curve => curve.Values.Where(double.IsFinite).ToList());
        var peaks = finite.Select(values => values.DefaultIfEmpty().Max()).Where(peak => peak > 0).DefaultIfEmpty().ToList();
        var all = finite.SelectMany(values => values).DefaultIfEmpty().ToList();
        var axis = all.Min() >= 0 && peaks.Max() > WideRange * peaks.Min()
            ? ValueAxis.Logarithmic(measure, all.Where(value => value > 1e-300).DefaultIfEmpty(peaks.Min()).Min(), peaks.Max())
            : ValueAxis.Linear(measure, all.Min(), all.Max());
        var lines = curves.ConvertAll(curve =>
        {
            var points = times.Zip(curve.Values, (time, value) => new PlotPoint(time, value, value));
            List<PlotPoint> drawn = [.. points.Where(point => axis.Share(point.Max) is > -1e-6 and < 1 + 1e-6)];
            var remark = drawn.Count == 0 ? $" ({ShortNumber.Of(curve.Values[^1])}, not drawn)" : "";
            return new PlotCurve(Label(curve.Names) + remark, drawn);
        });
        TimePlot.Draw(title, lines, TimePlot.FileWidth, axis).WriteFile(writer);
    }

    private static string Label(List<string> names) => string.Join(", ", names.Take(MostNames))
        + (names.Count > MostNames ? FormattableString.Invariant($" and {names.Count - MostNames} more") : "");
}
