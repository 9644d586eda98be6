using GalileoTools.Exporters;

namespace GalileoTools.Reports;

/// <summary>A drawing of known size, which can be written as a file of its own or into a page.</summary>
/// <param name="Title">What it shows, for tooltips and screen readers.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Draw">Writes its SVG elements.</param>
internal sealed record Picture(string Title, double Width, double Height, Action<TextWriter> Draw)
{
    public const double Margin = 20;

    public static string Style => field ??= EmbeddedText.Read(typeof(Picture), "picture.css");

    private Markup Size => $"""class="picture" width="{Math.Ceiling(Width)}" height="{Math.Ceiling(Height)}" viewBox="{ViewBox}" """;

    private Markup ViewBox => $"0 0 {Math.Ceiling(Width)} {Math.Ceiling(Height)}";

    /// <summary>The same picture with these sentences beneath it.</summary>
    public Picture WithLegend(IEnumerable<string> sentences)
    {
        var legend = TextBlock.Wrap(11, Math.Clamp(Width - (2 * Margin), 360, 1000), sentences);
        var width = Math.Max(Width, legend.Width + (2 * Margin));
        return legend.Lines.Count == 0 ? this : new Picture(Title, width, Height + legend.Height + Margin, writer =>
        {
            Draw(writer);
            writer.Put(legend.At(Margin, Height, "legend"));
        });
    }

    /// <summary>A whole SVG file. It brings its own white paper, so it is legible on a dark page too.</summary>
    public void WriteFile(TextWriter writer)
    {
        writer.Put($"""<?xml version="1.0" encoding="UTF-8"?>""");
        writer.Put($"""<svg xmlns="http://www.w3.org/2000/svg" {Size}role="img" aria-label="{Title}">""");
        writer.Put($"<title>{Title}</title>\n<style>\n{Markup.Trusted(Style)}</style>");
        writer.Put($"""<rect width="100%" height="100%" fill="#fff"/>""");
        Draw(writer);
        writer.Put($"</svg>");
    }

    /// <summary>An element of an HTML page that holds <see cref="Style"/>.</summary>
    public void WriteInline(TextWriter writer)
    {
        writer.Put($"""<svg {Size}aria-label="{Title}">""");
        Draw(writer);
        writer.Put($"</svg>");
    }
}
