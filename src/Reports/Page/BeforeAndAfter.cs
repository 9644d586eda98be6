using GalileoTools.Analysis.Reliability;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>A tree above its reduction, as one picture for a document.</summary>
internal static class BeforeAndAfter
{
    private const double HeadingRoom = 26;

    public static void Write(
        TextWriter writer, FaultTree before, ElementProbabilities? beforeValues, FaultTree after, ElementProbabilities? afterValues)
    {
        TreeSvg[] drawings = [new(before, beforeValues, "before-"), new(after, afterValues, "after-")];
        string[] headings = [$"Before reduction: {Size(before)}", $"After reduction: {Size(after)}"];
        var width = Math.Max(drawings.Max(drawing => drawing.Layout.Width), headings.Max(HeadingWidth));
        var height = drawings.Sum(drawing => drawing.Layout.Height + HeadingRoom);
        var whole = new Picture($"{before.TopEvent} before and after reduction", width, height, inner =>
        {
            var y = 0.0;
            foreach (var (drawing, heading) in drawings.Zip(headings))
            {
                var fit = TextFit.Of(heading, 16, width - (2 * Picture.Margin), isBold: true);
                inner.Put($"""
                    {Markup.If(y > 0, $"""<path class="axis" d="M{Picture.Margin} {y}H{width - Picture.Margin}"/>""")}
                    <text class="heading title" x="{Picture.Margin}" y="{y + 28}"{fit}>{heading}</text>
                    <g transform="translate({Math.Round((width - drawing.Layout.Width) / 2)} {y + HeadingRoom})">
                    """);
                drawing.Picture.Draw(inner);
                inner.Put($"</g>");
                y += drawing.Layout.Height + HeadingRoom;
            }
        });
        whole.WithLegend(drawings.SelectMany(drawing => drawing.Legend()).Distinct()).WriteFile(writer);
    }

    private static double HeadingWidth(string heading) => (TextMetrics.Bold * TextMetrics.Width(heading, 16)) + (2 * Picture.Margin);

    private static string Size(FaultTree tree) => Invariant($"{tree.Count} {(tree.Count == 1 ? "element" : "elements")}");
}
