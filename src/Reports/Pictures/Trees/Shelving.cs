namespace GalileoTools.Reports;

/// <summary>Sets parts side by side in bands, as words are set in lines.</summary>
internal sealed class Shelving(Forest forest, double width)
{
    private const double PartGap = 32;
    private const double SideRoom = 16;
    private const double HeadingHeight = 36;

    private Band? _open;

    public List<Band> Bands { get; } = [];

    public void AddHeading(string heading)
    {
        Bands.Add(new Band { Heading = heading, Width = TextMetrics.Bold * TextMetrics.Width(heading, 13), Height = HeadingHeight });
        _open = null;
    }

    public void Add(Figure part)
    {
        if (part.IsOverfull)
        {
            AddInRows(part);
            return;
        }

        var outline = Arrange(part);
        if (_open is null || _open.Width + PartGap + outline.Width > width)
        {
            Bands.Add(_open = new Band { Width = -PartGap });
        }

        part.X = Math.Round(_open.Width + PartGap + outline.Left);
        _open.Width += PartGap + outline.Width;
        _open.Hang([part], 0);

        // The top event has the first band to itself.
        _open = Bands.Count > 1 ? _open : null;
    }

    private void AddInRows(Figure gate)
    {
        var arranged = gate.Inputs.Select(input => (Input: input, Outline: Arrange(input)));
        var rows = Lines.Fill(arranged, each => each.Outline.Width + Outline.Gap, width - SideRoom);

        // Arranging the first row last leaves it as the gate's own inputs.
        var outlines = new Outline[rows.Count];
        for (var index = rows.Count - 1; index >= 0; index--)
        {
            gate.Inputs = rows[index].ConvertAll(each => each.Input);
            outlines[index] = Outline.Arrange(gate, rows[index].ConvertAll(each => each.Outline));
        }

        // A trigger comes in from the left, so a dependency's rows are joined on the right.
        var inner = outlines.Max(outline => outline.Width);
        var (start, side) = gate.HasTrigger ? (0.0, Math.Round(inner + SideRoom)) : (SideRoom, 0.0);
        foreach (var (index, row) in rows.Index())
        {
            var inputs = row.ConvertAll(each => each.Input);
            var band = new Band { Width = inner + SideRoom, Row = new InputRow(gate, inputs, side, index == 0, index == rows.Count - 1) };
            var centre = Math.Round(start + outlines[index].Left + (gate.HasTrigger ? inner - outlines[index].Width : 0));
            if (index == 0)
            {
                gate.X = centre;
                band.Hang([gate], 0);
            }
            else
            {
                inputs.ForEach(input => input.X += centre);
                band.HangUnderBus(inputs);
            }

            Bands.Add(band);
        }

        _open = null;
    }

    // Paging has bounded the depth of a part, so this recursion is shallow.
    private Outline Arrange(Figure figure)
    {
        forest.JoinNeighbours(figure);
        return Outline.Arrange(figure, figure.Inputs.ConvertAll(Arrange));
    }
}
