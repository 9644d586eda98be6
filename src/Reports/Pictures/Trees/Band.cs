namespace GalileoTools.Reports;

/// <summary>A horizontal strip of a picture. Printed pages break between bands.</summary>
internal sealed class Band
{
    /// <summary>The empty room at the bottom of each band.</summary>
    public const double Spacing = 30;

    private const double BusClearance = 8;
    private const double BusToBox = 18;

    /// <summary>Placed relative to the band's top left corner.</summary>
    public List<Figure> Figures { get; } = [];

    /// <summary>Set for a band that is only a heading.</summary>
    public string? Heading { get; init; }

    /// <summary>Set where the band holds one row of the inputs of an overfull gate.</summary>
    public InputRow? Row { get; set; }

    public double Width { get; set; }

    public double Height { get; set; }

    public double X { get; set; }

    public double Y { get; set; }

    /// <summary>Places a level of figures, whose X is final, and all that hangs under them.</summary>
    public void Hang(List<Figure> level, double top)
    {
        while (level.Count > 0)
        {
            var boxHeight = level.Max(figure => figure.NeededBoxHeight);
            var bottom = top + boxHeight + level.Max(figure => figure.Drop);
            foreach (var figure in level)
            {
                (figure.Top, figure.BoxHeight, figure.Bus) = (top, boxHeight, bottom + BusClearance);
                figure.Inputs.ForEach(input => input.X += figure.X);
            }

            Figures.AddRange(level);
            Height = Math.Max(Height, bottom + Spacing);
            level = [.. level.SelectMany(figure => figure.Inputs)];
            top = bottom + BusClearance + BusToBox;
        }
    }

    /// <summary>Places a further row of inputs under a bus along the band's top.</summary>
    public void HangUnderBus(List<Figure> row) => Hang(row, BusToBox);
}

/// <summary>One of several rows of a gate's inputs. A line down the side joins the rows.</summary>
/// <param name="Gate">The gate, which is drawn above the first row.</param>
/// <param name="Inputs">The inputs in this row.</param>
/// <param name="Side">The X of the line down the side.</param>
/// <param name="IsFirst">Whether the gate is in this band.</param>
/// <param name="IsLast">Whether the line down the side ends here.</param>
internal sealed record InputRow(Figure Gate, List<Figure> Inputs, double Side, bool IsFirst, bool IsLast);
