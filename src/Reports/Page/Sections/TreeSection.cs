using GalileoTools.Analysis.Reliability;
using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>The tree before and after reduction, beside the list of rewrites.</summary>
internal sealed class TreeSection(Findings findings, TextWriter writer)
{
    /// <summary>Past this a browser is too slow to pan.</summary>
    private const int MostElements = 20_000;

    private const int MostRewrites = 5_000;

    /// <summary>As many as report.css prints.</summary>
    private const int RewritesOnPaper = 200;

    /// <summary>A wider picture is printed on landscape pages.</summary>
    private const double PortraitWidth = 900;

    private readonly FaultTree _before = findings.Tree;

    public void Write()
    {
        Markup search = $"""<input id="search" type="search" placeholder="Find an element" aria-label="Find an element">""";
        writer.Put($"""
            <div class="tools on-screen">{search}<span id="found" class="faint" role="status"></span></div>
            <div class="bench"><div>
            """);
        WriteViewer("before", "Before reduction", _before, findings.ProbabilitiesBefore);
        findings.Reduction.Write(writer, reduction => WriteViewer("after", "After reduction", reduction.Tree, findings.ProbabilitiesAfter));
        writer.Put($"""</div><div class="side">""");
        if (findings.Reduction.Value is { } done)
        {
            WriteRewrites(done);
        }

        writer.Put($"""
            </div></div>
            <p class="faint on-screen">Drag or scroll to pan. Ctrl and the wheel zoom.
            A click on a transfer leads to its element, and a click on that leads back.</p>
            """);
    }

    private void WriteViewer(string id, string heading, FaultTree tree, ElementProbabilities? probabilities)
    {
        if (!IsDrawn(tree))
        {
            writer.Put($"""<p class="missing">{heading}: picture over budget: the page draws at most {MostElements} elements. """
                + $"<code>galileo convert --to svg</code> draws any tree.</p>");
            return;
        }

        var drawing = new TreeSvg(tree, probabilities, $"{id}-");
        var width = drawing.Layout.Bands.Max(band => band.Width) + 4;
        Markup zoomOut = $"""<button type="button" data-action="out" aria-label="Zoom out">−</button>""";
        writer.Put($"""
            <div class="viewer{(width > PortraitWidth ? " wide" : "")}" id="{id}">
            <div class="tools"><h3>{heading}</h3>{zoomOut}<button type="button" data-action="in" aria-label="Zoom in">+</button>
            <button type="button" data-action="fit">Fit</button><button type="button" data-action="full">Full screen</button></div>
            <div class="viewport" tabindex="0">
            """);
        drawing.Picture.WriteInline(writer);
        writer.Put($"""</div><div class="on-paper" aria-hidden="true">""");

        // On paper each band is a picture of its own, so that no page breaks through a symbol.
        foreach (var (index, band) in drawing.Layout.Bands.Index())
        {
            var left = band.X - ((width - band.Width) / 2);
            var keep = band.Heading is null ? "" : " keep";
            Markup view = $"{left} {band.Y - 1} {width} {band.Height}";
            Markup content = $"""<use href="#{drawing.IdOfBand(index)}"/>""";
            writer.Put($"""<svg class="picture{keep}" width="{width}" height="{band.Height}" viewBox="{view}">{content}</svg>""");
        }

        writer.Put($"""</div><p class="faint">{string.Join(' ', drawing.Legend())}</p></div>""");
    }

    public static bool IsDrawn(FaultTree tree) => tree.Count <= MostElements;

    private void WriteRewrites(Reduction reduction)
    {
        var steps = reduction.Steps;
        var hint = steps.IsEmpty ? "" : "click one to see where";
        writer.Put($"""<div class="tools"><h3>Rewrites: {steps.Length}</h3><span class="faint on-screen">{hint}</span></div>""");
        if (steps.IsEmpty)
        {
            writer.Put($"<p>No rule applies to this tree.</p>");
            return;
        }

        var successors = reduction.Origins.SelectMany(origin => origin.Value.Select(name => (Name: name, Successor: origin.Key)))
            .ToLookup(each => each.Name, each => each.Successor);
        writer.Put($"""<ol id="rewrites">""");
        foreach (var step in steps.Take(MostRewrites))
        {
            var before = Places(_before, step.Elements);
            var after = Places(reduction.Tree, step.Elements.SelectMany(name => successors[name].Append(name)));
            Markup label = $"<b>{step.Rule}</b> <span>{step.Description}</span>";
            writer.Put($"""<li><button type="button" aria-pressed="false" data-before="{before}" data-after="{after}">{label}</button></li>""");
        }

        writer.Put($"</ol>{Shortened(steps.Length, MostRewrites, "on-screen")}{Shortened(steps.Length, RewritesOnPaper, "on-paper")}");
    }

    private static Markup Shortened(int count, int shown, string medium) => Markup.If(
        count > shown, $"""<p class="faint {medium}">These are the first {shown}. <code>galileo reduce --trace</code> lists them all.</p>""");

    private static string Places(FaultTree tree, IEnumerable<string> names) =>
        IsDrawn(tree) ? string.Join(' ', names.Select(tree.IndexOf).Where(index => index >= 0).Distinct().Order()) : "";
}
