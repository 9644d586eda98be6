namespace GalileoTools.Markov;

/// <summary>Closes the gaps in rows of like spares, so that it counts how many have failed while waiting, and not which.</summary>
/// <remarks>A spare gate's inputs are ordered, so this is no symmetry of the graph. But every gate skips a failed spare, in any place.</remarks>
internal sealed class SpareQueues
{
    private readonly Part[] _parts;
    private readonly (int Earlier, int Later)[] _neighbours;

    public SpareQueues(Mechanism mechanism, int[] observed)
    {
        _parts = mechanism.Parts;
        var spares = Array.FindAll(_parts, part => part.Kind is PartKind.Spare);
        var listings = spares.SelectMany(spare => spare.Inputs).CountBy(input => input).ToDictionary();
        _neighbours =
        [
            .. from pair in spares.SelectMany(spare => spare.Inputs.Skip(1).Zip(spare.Inputs.Skip(2))).CountBy(pair => pair).Reverse()
               let earlier = pair.Key.First
               let later = pair.Key.Second
               where pair.Value == listings[earlier] && pair.Value == listings[later] && IsOnlyASpare(earlier) && IsOnlyASpare(later)
               where Ageing(_parts[earlier]).Equals(Ageing(_parts[later])) && !observed.Contains(earlier) && !observed.Contains(later)
               select (earlier, later),
        ];

        static object Ageing(Part part) => (part.Weight, part.DormantRate, part.CounterLimit, part.IsTransient);
    }

    /// <summary>Moves a failed spare, which has been forgotten, in front of the free ones.</summary>
    public void CloseGaps(int[] cells)
    {
        foreach (var (earlier, later) in _neighbours)
        {
            if (Cell.StatusOf(cells[later]) is Status.Forgotten && Cell.IsFree(cells[earlier]))
            {
                (cells[later], cells[_parts[later].OwnModule]) = (cells[earlier], cells[_parts[earlier].OwnModule]);
                cells[earlier] = cells[_parts[earlier].OwnModule] = (int)Status.Forgotten;
            }
        }
    }

    private bool IsOnlyASpare(int part) =>
        _parts[part] is { Kind: PartKind.Event, OwnModule: >= 0 } spare && spare.Users.Length == spare.Claimants.Length;
}
