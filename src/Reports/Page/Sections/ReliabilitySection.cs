namespace GalileoTools.Reports;

/// <summary>The unreliability and the MTTF, in figures and as curves.</summary>
internal static class ReliabilitySection
{
    private const int Digits = 6;
    private const double PlotWidth = 400;

    public static void Write(TextWriter writer, Findings findings) => findings.Reliability.AtMission.Write(writer, result =>
    {
        var reliability = findings.Reliability;
        var at = result.Unreliability[0];
        var error = ShortNumber.Of(1.1 * at.Error, 2);
        writer.Put($"""
            <p>The unreliability at time {ShortNumber.Of(at.Time, 15)} is <b>{ShortNumber.Range(at.Min, at.Max, Digits)}</b>.
            <span class="faint">Method: {result.Method}. Before rounding, the absolute error is at most {error}.</span></p>
            """);
        reliability.Mttf.Write(writer, mttf =>
        {
            var (min, max, _) = mttf.Mttf!.Value;
            var infinite = double.IsFinite(max) ? "" : " It is infinite where the top event may never happen.";
            writer.Put($"<p>The mean time to failure (MTTF) is <b>{ShortNumber.Range(min, max, Digits)}</b>.{infinite}</p>");
        });
        if (reliability.Mission.Value is { } mission && TimePlot.HasRange(mission))
        {
            writer.Put($"<p>{TimePlot.RangeLegend}</p>");
        }

        writer.Put($"""<div class="plots">""");
        reliability.Mission.Write(writer, curve => TimePlot.Draw("Over the mission", [curve], PlotWidth).WriteInline(writer));
        reliability.Life?.Write(writer, curve => TimePlot.Draw("Over a longer time", [curve], PlotWidth).WriteInline(writer));
        writer.Put($"</div>");
    });
}
