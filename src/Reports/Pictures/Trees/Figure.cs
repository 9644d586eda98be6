namespace GalileoTools.Reports;

/// <summary>One appearance of an element: a box with its name, a symbol beneath, and notes beneath that.</summary>
internal sealed class Figure(int element, TextBlock name, Symbol symbol)
{
    /// <summary>The line between the box and the symbol.</summary>
    public const double Neck = 10;

    /// <summary>The height of the box's lower compartment, which holds <see cref="Chance"/>.</summary>
    public const double Strip = 15;

    /// <summary>Between the symbol and the transfer triangle beside it.</summary>
    public const double MarkGap = 4;

    public int Element => element;

    public TextBlock Name => name;

    public Symbol Symbol => symbol;

    /// <summary>Stands for an element that is drawn in full elsewhere.</summary>
    public bool IsTransfer { get; init; }

    public string? Chance { get; init; }

    public TextBlock Notes { get; init; } = TextBlock.Empty;

    /// <summary>The triangle beside an element to which transfers lead.</summary>
    public Symbol? Mark { get; set; }

    /// <summary>Its role in the gate above, such as "primary".</summary>
    public string? Port { get; set; }

    public List<Figure> Inputs { get; set; } = [];

    /// <summary>An input that hangs under the neighbour to the left, and is reached by a line of its own.</summary>
    public Figure? Borrowed { get; set; }

    /// <summary>The first input is a trigger, which enters from the side.</summary>
    public bool HasTrigger { get; init; }

    /// <summary>Its inputs need more than one row of the page.</summary>
    public bool IsOverfull { get; set; }

    /// <summary>The centre, at first relative to the gate above and, once placed, to the band.</summary>
    public double X { get; set; }

    public double Top { get; set; }

    /// <summary>The box's height, which is the same along a level.</summary>
    public double BoxHeight { get; set; }

    /// <summary>The height of the horizontal line from which its inputs hang.</summary>
    public double Bus { get; set; }

    public double BoxWidth => 2 * Math.Ceiling(Math.Max(32, 5 + (Math.Max(name.Width, TextMetrics.Width(Chance, 10)) / 2)));

    public double NeededBoxHeight => name.Height + 10 + (Chance is null ? 0 : Strip);

    public double SymbolTop => Top + BoxHeight + Neck;

    /// <summary>The height of all that is below the box.</summary>
    public double Drop => Neck + symbol.Height + (Notes.Lines.Count > 0 ? 3 + Notes.Height : 0);

    public double LeftReach => Math.Max(Math.Max(BoxWidth, Notes.Width) / 2, symbol.HalfWidth);

    public double RightReach => Math.Max(
        Math.Max(LeftReach, Mark is null ? 0 : symbol.HalfWidth + MarkGap + (2 * Mark.HalfWidth) - 4),
        TextMetrics.Width(Port, 9));
}
