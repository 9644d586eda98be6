namespace GalileoTools.Reports;

/// <summary>A value at one time. The bounds differ only where dependencies race.</summary>
internal readonly record struct PlotPoint(double Time, double Min, double Max);

/// <summary>One curve of a plot. A lone curve needs no label.</summary>
internal sealed record PlotCurve(string Label, IReadOnlyList<PlotPoint> Points);

/// <summary>
/// Curves over time, with a band between the best and the worst case. Curves differ by their dashes, so no colour is needed.
/// </summary>
internal sealed class TimePlot
{
    public const string RangeLegend = "Dependencies race: the band lies between the best case (thin) and the worst case (thick).";

    public const double FileWidth = 560;

    private const int Samples = 100;
    private const double Left = 84;
    private const double AreaHeight = 280;
    private const double Sample = 36;
    private const double TickRoom = 48;

    private static readonly string[] Dashes = ["none", "9 4", "2 3", "10 3 2 3", "5 5", "16 4", "10 3 2 3 2 3"];
    private static readonly string[] Inks = ["#000", "#0b5394", "#a33b00", "#1b6b3a", "#6a329f", "#777"];

    private readonly IReadOnlyList<PlotCurve> _curves;
    private readonly TextBlock _title;
    private readonly double _areaWidth;
    private readonly LinearAxis _time;
    private readonly ValueAxis _values;

    private TimePlot(string title, IReadOnlyList<PlotCurve> curves, double areaWidth, ValueAxis? values)
    {
        _curves = curves;
        _areaWidth = areaWidth;
        _title = TextBlock.Wrap(13, areaWidth / (1.4 * TextMetrics.Bold), title);
        var points = curves.SelectMany(curve => curve.Points).DefaultIfEmpty().ToList();
        _time = LinearAxis.To(points.Max(point => point.Time));
        _values = values ?? ValueAxis.Linear("Unreliability", 0, points.Max(point => point.Max));
    }

    private double Top => Picture.Margin + _title.Height + 10;

    private double Bottom => Top + AreaHeight;

    /// <summary>The times at which to analyse a tree for a smooth curve from 0 to <paramref name="end"/>.</summary>
    public static double[] Times(double end) => [.. Enumerable.Range(0, Samples + 1).Select(step => end * ((double)step / Samples))];

    public static void Write(TextWriter writer, string title, IReadOnlyList<PlotCurve> curves) =>
        Draw(title, curves, FileWidth).WithLegend(curves.Any(HasRange) ? [RangeLegend] : []).WriteFile(writer);

    /// <summary>Without an axis for the values, they are the unreliability.</summary>
    public static Picture Draw(string title, IReadOnlyList<PlotCurve> curves, double areaWidth, ValueAxis? values = null)
    {
        var plot = new TimePlot(title, curves, areaWidth, values);
        var (key, height) = plot.Key(plot.Bottom + 50);
        return new Picture(title, Left + areaWidth + 36, height, writer =>
        {
            writer.Put(plot._title.At(Left, Picture.Margin, "heading"));
            plot.DrawAxes(writer);
            plot.DrawCurves(writer);
            writer.Put(key);
        });
    }

    public static bool HasRange(PlotCurve curve) => curve.Points.Any(point => point.Max - point.Min > 1e-6 * Math.Abs(point.Max));

    private static Markup Pen(int curve) =>
        $"""fill="none" stroke="{Inks[curve % Inks.Length]}" stroke-dasharray="{Dashes[curve % Dashes.Length]}" """;

    private static Markup TickLabel(double tick, double x, double y, string styleClass)
    {
        var number = ShortNumber.Of(tick);
        return $"""<text class="{styleClass}" x="{x}" y="{y}"{TextFit.Of(number, 10, TickRoom)}>{number}</text>""";
    }

    private double X(double time) => Left + (_areaWidth * (time / _time.End));

    private double Y(double value) => Bottom - (AreaHeight * _values.Share(value));

    private void DrawAxes(TextWriter writer)
    {
        foreach (var tick in _time.Ticks)
        {
            writer.Put($"""<path class="rule" d="M{X(tick)} {Top}V{Bottom + 4}"/>{TickLabel(tick, X(tick), Bottom + 17, "note")}""");
        }

        foreach (var tick in _values.Ticks)
        {
            writer.Put($"""<path class="rule" d="M{Left - 4} {Y(tick)}H{X(_time.End)}"/>{TickLabel(tick, Left - 8, Y(tick) + 3.5, "note end")}""");
        }

        writer.Put($"""<path class="axis" d="M{Left} {Top}V{Bottom}H{X(_time.End)}"/>""");
        writer.Put($"""<text class="name" x="{Left + (_areaWidth / 2)}" y="{Bottom + 36}">Time</text>""");
        writer.Put($"""<text class="name" transform="translate({Picture.Margin + 4} {Top + (AreaHeight / 2)}) rotate(-90)">{_values.Title}</text>""");
    }

    private void DrawCurves(TextWriter writer)
    {
        foreach (var (index, curve) in _curves.Index())
        {
            var points = curve.Points.OrderBy(point => point.Time).ToList();
            var worst = Markup.Join(points.Select(point => (Markup)$"{X(point.Time)},{Y(point.Max)} "));
            if (HasRange(curve))
            {
                var best = Markup.Join(Enumerable.Reverse(points).Select(point => (Markup)$"{X(point.Time)},{Y(point.Min)} "));
                writer.Put($"""<polygon class="range" points="{worst}{best}"/>""");
                writer.Put($"""<polyline {Pen(index)}stroke-width="0.9" points="{best}"/>""");
            }

            writer.Put($"""<polyline {Pen(index)}stroke-width="2" points="{worst}"/>""");
        }
    }

    /// <summary>A sample of each labelled curve's line with its label, and where these end.</summary>
    private (Markup Key, double Bottom) Key(double top)
    {
        List<Markup> entries = [];
        foreach (var (index, curve) in _curves.Index().Where(each => each.Item.Label.Length > 0))
        {
            var label = TextBlock.Wrap(11, (_areaWidth - Sample) / 1.4, curve.Label);
            entries.Add($"""<path {Pen(index)}stroke-width="2" d="M{Left} {top + 7}h{Sample}"/>{label.At(Left + Sample + 8, top, "legend")}""");
            top += label.Height + 3;
        }

        return (Markup.Join(entries), top + 8);
    }
}
