namespace GalileoTools.Reports;

/// <summary>A drawn piece of a block diagram, entered at the left and left at the right.</summary>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Axis">The height at which it is entered and left.</param>
/// <param name="Nesting">How many levels of pieces it holds; 0 for one block.</param>
/// <param name="Drawing">Its SVG elements, from its top left corner.</param>
internal sealed record BlockLayout(double Width, double Height, double Axis, int Nesting, Markup Drawing)
{
    public const double Lead = 16;

    private const double BranchGap = 10;

    /// <summary>A rectangle with a name and notes. A repeated block has a black corner.</summary>
    public static BlockLayout Box(string name, IEnumerable<string> notes, bool isRepeated, string styleClass = "box")
    {
        var title = TextBlock.OfName(name);
        var details = TextBlock.Wrap(10, 110, notes);
        var width = 2 * Math.Ceiling(Math.Max(32, 10 + (Math.Max(title.Width, details.Width) / 2)));
        var height = 2 * Math.Ceiling(7 + ((title.Height + details.Height) / 2));
        var corner = Markup.If(isRepeated, $"""<path d="M{width} 0v10l-10 -10Z"/>""");
        return new BlockLayout(width, height, height / 2, 0, $"""
            <g class="element"><title>{name}</title><rect class="{styleClass}" width="{width}" height="{height}"/>{corner}
            {title.At(width / 2, 6, "name", room: width - 4)}{details.At(width / 2, 8 + title.Height, "note", room: width - 4)}</g>
            """);
    }

    public static BlockLayout Series(IReadOnlyList<BlockLayout> parts)
    {
        var axis = parts.Max(part => part.Axis);
        var x = 0.0;
        var pieces = new List<Markup>();
        foreach (var part in parts)
        {
            pieces.Add($"{Markup.If(x > 0, Wire($"M{x - Lead} {axis}H{x}"))}{part.At(x, axis - part.Axis)}");
            x += part.Width + Lead;
        }

        var height = axis + parts.Max(part => part.Height - part.Axis);
        return new BlockLayout(x - Lead, height, axis, 1 + parts.Max(part => part.Nesting), Markup.Join(pieces));
    }

    public static BlockLayout Parallel(IReadOnlyList<BlockLayout> parts)
    {
        var width = parts.Max(part => part.Width) + (2 * Lead);
        var y = 0.0;
        var pieces = new List<Markup>();
        foreach (var part in parts)
        {
            var x = Math.Round((width - part.Width) / 2);
            pieces.Add($"{Wire($"M0 {y + part.Axis}H{x}M{x + part.Width} {y + part.Axis}H{width}")}{part.At(x, y)}");
            y += part.Height + BranchGap;
        }

        var first = parts[0].Axis;
        var last = y - BranchGap - parts[^1].Height + parts[^1].Axis;
        pieces.Add(Wire($"M0 {first}V{last}M{width} {first}V{last}"));
        return new BlockLayout(width, y - BranchGap, Math.Round((first + last) / 2), 1 + parts.Max(part => part.Nesting), Markup.Join(pieces));
    }

    /// <summary>A series in several rows, left at its foot. The line runs back from the end of each row to the start of the next.</summary>
    public static (BlockLayout BlockLayout, double Exit) Folded(IReadOnlyList<BlockLayout> rows)
    {
        var width = rows.Max(row => row.Width) + (2 * Lead);
        var y = 0.0;
        var exit = 0.0;
        var pieces = new List<Markup>();
        foreach (var (index, row) in rows.Index())
        {
            exit = y + row.Axis;
            var back = y + row.Height + Lead;
            Markup onwards = index + 1 < rows.Count
                ? (Markup)$"H{width - (Lead / 2)}V{back}H{Lead / 2}V{back + Lead + rows[index + 1].Axis}H{Lead}"
                : $"H{width}";
            pieces.Add($"{Wire($"{Markup.If(index == 0, $"M0 {exit}H{Lead}")}M{Lead + row.Width} {exit}{onwards}")}{row.At(Lead, y)}");
            y = back + Lead;
        }

        return (new BlockLayout(width, y - (2 * Lead), rows[0].Axis, 1, Markup.Join(pieces)), exit);
    }

    /// <summary>The circle at which k working branches out of n are counted.</summary>
    public static BlockLayout Voter(string label)
    {
        var radius = Math.Ceiling(Math.Max(14, 4 + (TextMetrics.Width(label, 9) / 2)));
        Markup text = $"""<text class="keyword" x="{radius}" y="{radius + 3}"{TextFit.Of(label, 9, isBold: true)}>{label}</text>""";
        return new(2 * radius, 2 * radius, radius, 0, $"""<circle class="symbol" cx="{radius}" cy="{radius}" r="{radius}"/>{text}""");
    }

    /// <summary>The changeover switch of a standby block.</summary>
    public static BlockLayout Switch() => new(52, 36, 18, 0, $"""
        <path class="symbol dynamic" d="M0 0H52V36H0Z"/><path class="axis" d="M8 25H18L34 19H44M34 30H44"/>
        <text class="keyword" x="26" y="12"{TextFit.Of("standby", 9, isBold: true)}>standby</text>
        """);

    public static Markup Wire(Markup steps) => $"""<path class="wire" d="{steps}"/>""";

    /// <summary>The same piece under a small caption.</summary>
    public BlockLayout Captioned(string caption)
    {
        var text = TextBlock.Wrap(10, Math.Max(110, Width / 1.4), caption);
        var padded = Padded(Math.Max(Width, 2 * Math.Ceiling(text.Width / 2)), text.Height + 4);
        return padded with { Drawing = $"{text.At(padded.Width / 2, 0, "note caption")}{padded.Drawing}" };
    }

    /// <summary>The same piece under a bar, as a complement is written.</summary>
    public BlockLayout Complemented()
    {
        var padded = Padded(Width + Lead, 22);
        Markup bar = $"""<text class="keyword" x="{padded.Width / 2}" y="10">NOT</text><path class="symbol" d="M{Lead / 2} 15h{Width}"/>""";
        return padded with { Nesting = Nesting + 1, Drawing = $"{bar}{padded.Drawing}" };
    }

    public Markup At(double x, double y) => $"<g transform=\"translate({x} {y})\">{Drawing}</g>\n";

    private BlockLayout Padded(double width, double above)
    {
        var x = (width - Width) / 2;
        var axis = Axis + above;
        var leads = Markup.If(x > 0, Wire($"M0 {axis}H{x}M{x + Width} {axis}H{width}"));
        return new BlockLayout(width, Height + above, axis, Nesting, $"{leads}{At(x, above)}");
    }
}
