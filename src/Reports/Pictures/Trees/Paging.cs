namespace GalileoTools.Reports;

/// <summary>Cuts a forest into parts that fit a page. A subtree that is cut off leaves a transfer behind.</summary>
internal sealed class Paging
{
    private const int MostLevels = 8;

    private readonly Forest _forest;
    private readonly double _width;
    private readonly Dictionary<Figure, Outline> _outlines = [];
    private readonly Dictionary<Figure, Figure> _cutOff = [];

    public Paging(Forest forest, double width)
    {
        (_forest, _width) = (forest, width);
        for (var index = forest.TopDown.Count - 1; index >= 0; index--)
        {
            Fit(forest.TopDown[index]);
        }
    }

    /// <summary>The root's own part, each part followed by those that were cut from it.</summary>
    public IEnumerable<Figure> PartsOf(Figure root)
    {
        var pending = new Stack<(Figure Figure, bool StartsPart)>([(root, true)]);
        while (pending.TryPop(out var next))
        {
            if (next.StartsPart)
            {
                yield return next.Figure;
            }

            foreach (var input in Enumerable.Reverse(next.Figure.Inputs))
            {
                pending.Push(_cutOff.TryGetValue(input, out var part) ? (part, true) : (input, false));
            }
        }
    }

    private void Fit(Figure gate)
    {
        if (gate.Inputs.Count == 0)
        {
            return;
        }

        CutWhere(gate, input => input.IsOverfull || OutlineOf(input).Levels >= MostLevels);
        gate.IsOverfull = gate.Inputs.Count > 1 && gate.Inputs.Sum(input => input.LeftReach + input.RightReach + Outline.Gap) > _width;
        while (!gate.IsOverfull && (_outlines[gate] = Outline.Arrange(gate, gate.Inputs.ConvertAll(OutlineOf))).Width > _width)
        {
            // Equally wide subtrees go together, so that like parts of a system are drawn alike.
            var widest = gate.Inputs.Max(input => input.Inputs.Count > 0 ? OutlineOf(input).Width : 0);
            CutWhere(gate, input => OutlineOf(input).Width >= 0.95 * widest);
            gate.IsOverfull = widest == 0;
        }

        gate.Inputs.ForEach(input => _outlines.Remove(input));
    }

    private void CutWhere(Figure gate, Func<Figure, bool> isTooLarge)
    {
        for (var place = 0; place < gate.Inputs.Count; place++)
        {
            if (gate.Inputs[place] is { Inputs.Count: > 0 } input && isTooLarge(input))
            {
                var transfer = gate.Inputs[place] = _forest.TransferTo(input);
                transfer.Port = input.Port;
                input.Port = null;
                _cutOff.Add(transfer, input);
                _outlines.Remove(input);
            }
        }
    }

    private Outline OutlineOf(Figure figure) => _outlines.GetValueOrDefault(figure) ?? Outline.Arrange(figure, []);
}
