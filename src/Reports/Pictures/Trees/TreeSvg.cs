using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Reports;

/// <summary>Draws a fault tree.</summary>
internal sealed class TreeSvg
{
    private readonly FaultTree _tree;
    private readonly ElementProbabilities? _probabilities;
    private readonly string _prefix;
    private readonly Dictionary<int, int> _transferNumbers = [];

    /// <param name="tree">What to draw.</param>
    /// <param name="probabilities">For the elements' boxes.</param>
    /// <param name="prefix">Starts each id, to keep apart two pictures in one page.</param>
    public TreeSvg(FaultTree tree, ElementProbabilities? probabilities = null, string prefix = "e")
    {
        (_tree, _probabilities, _prefix) = (tree, probabilities, prefix);
        Layout = new TreeLayout(tree, probabilities);
        foreach (var figure in Layout.Bands.SelectMany(band => band.Figures).Where(figure => figure.Mark is not null))
        {
            _transferNumbers.Add(figure.Element, _transferNumbers.Count + 1);
        }
    }

    public TreeLayout Layout { get; }

    /// <summary>The tree without its legend.</summary>
    public Picture Picture => new($"Fault tree of {_tree.TopEvent}", Layout.Width, Layout.Height, Draw);

    public static void Write(TextWriter writer, FaultTree tree, ElementProbabilities? probabilities = null)
    {
        var drawing = new TreeSvg(tree, probabilities);
        drawing.Picture.WithLegend(drawing.Legend()).WriteFile(writer);
    }

    /// <summary>Explains those signs in this picture that are not plain gates and events, and says what each collapsed module stands for.</summary>
    public IEnumerable<string> Legend()
    {
        if (_transferNumbers.Count > 0)
        {
            yield return "A triangle under a name is a transfer: the element is drawn in full where the same number stands beside it.";
        }

        if (_tree.Elements.Any(element => element.Kind is ElementKind.Dependency))
        {
            yield return "Dashed lines lead from a trigger to its dependents. A dashed ring marks a dependent.";
        }

        var remarks =
            from element in _tree.Elements
            let comment = element.Details.Comment
            where !string.IsNullOrEmpty(comment)
            select $"{element.Name} {char.ToLowerInvariant(comment[0])}{comment[1..].TrimEnd('.')}.";
        foreach (var line in Caption.Legend(_tree).Concat(Caption.Legend(_probabilities)).Concat(remarks))
        {
            yield return line;
        }
    }

    /// <summary>The id of the group that holds a band.</summary>
    public string IdOfBand(int index) => FormattableString.Invariant($"{_prefix}-band{index}");

    private void Draw(TextWriter writer)
    {
        foreach (var (index, band) in Layout.Bands.Index())
        {
            writer.Put($"""<g id="{IdOfBand(index)}" transform="translate({band.X} {band.Y})">""");
            if (band.Heading is not null)
            {
                var fit = TextFit.Of(band.Heading, 13, isBold: true);
                writer.Put($"""<path class="rule" d="M0 0H{band.Width}"/><text class="heading" y="19"{fit}>{band.Heading}</text>""");
            }

            if (band.Row is { } row)
            {
                writer.Put(Wires.Of(row, _tree[row.Gate.Element].Kind, band.Height));
            }

            foreach (var figure in band.Figures)
            {
                var wires = figure is { Inputs.Count: > 0, IsOverfull: false } ? Wires.Under(figure, _tree[figure.Element].Kind) : default;
                writer.Put($"{wires}{Draw(figure)}");
            }

            writer.Put($"</g>");
        }
    }

    private Markup Draw(Figure figure)
    {
        var element = figure.Element;
        var symbolTop = figure.BoxHeight + Figure.Neck;
        var notes = figure.Notes.At(0, figure.Symbol.Height + 3, "note");
        Markup sign = $"{figure.Symbol.Drawing}{(figure.IsTransfer ? Number(element) : default)}{notes}";
        Markup neck = $"""<path class="wire" d="M0 {figure.BoxHeight}V{symbolTop}"/>""";
        Markup body = $"""<title>{_tree[element].Name}</title>{Box(figure)}{neck}<g transform="translate(0 {symbolTop})">{sign}</g>""";
        Markup place = $"""class="element" data-element="{element}" transform="translate({figure.X} {figure.Top})" """;
        return figure.IsTransfer
            ? $"""<a href="#{_prefix}{element}"><g {place}>{body}</g></a>"""
            : (Markup)$"""<g {place}id="{_prefix}{element}">{body}{Mark(figure)}</g>""";
    }

    private Markup Box(Figure figure)
    {
        var half = figure.BoxWidth / 2;
        var nameRoom = figure.BoxHeight - (figure.Chance is null ? 0 : Figure.Strip);
        Markup port = $"""<text class="port" x="3" y="-5"{TextFit.Of(figure.Port, 9, figure.RightReach - 3)}>{figure.Port}</text>""";
        Markup rule = $"""<path class="rule" d="M{-half} {nameRoom}H{half}"/>""";
        Markup chance = $"""{rule}<text class="note" y="{nameRoom + 11}"{TextFit.Of(figure.Chance, 10)}>{figure.Chance}</text>""";
        var name = figure.Name.At(0, (nameRoom - figure.Name.Height) / 2, "name", room: figure.BoxWidth - 4);
        var styleClass = figure.Element == _tree.Top ? "box strong" : "box";
        Markup box = $"""<rect class="{styleClass}" x="{-half}" width="{2 * half}" height="{figure.BoxHeight}"/>""";
        return $"{Markup.If(figure.Port is not null, port)}{box}{name}{Markup.If(figure.Chance is not null, chance)}";
    }

    /// <summary>The transfer-out triangle, tied to the element's output.</summary>
    private Markup Mark(Figure figure)
    {
        if (figure.Mark is not { } triangle)
        {
            return default;
        }

        var x = figure.Symbol.HalfWidth + Figure.MarkGap + triangle.HalfWidth;
        var y = figure.BoxHeight + (Figure.Neck / 2);
        return $"""<path class="wire" d="M0 {y}H{x}"/><g transform="translate({x} {y})">{triangle.Drawing}{Number(figure.Element)}</g>""";
    }

    private Markup Number(int element)
    {
        var number = FormattableString.Invariant($"{_transferNumbers[element]}");
        return $"""<text class="keyword" y="23"{TextFit.Of(number, 9, room: 22)}>{number}</text>""";
    }
}
