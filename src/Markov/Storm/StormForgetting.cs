namespace GalileoTools.Markov;

/// <summary>Storm's don't-care propagation: one sweep down from the gates that a step has decided.</summary>
/// <remarks>It never reaches an element without a parent, and it looks at an event once, the last in the file first.</remarks>
internal sealed class StormForgetting(Part[] parts, int[][] users)
{
    private readonly PriorityQueue<int, int> _doubtful = new();

    public void Below(int[] cells, List<int> decided)
    {
        foreach (var part in decided)
        {
            Doubt(cells, part);
            DropCauses(cells, part);
        }

        while (_doubtful.TryDequeue(out var part, out _))
        {
            if (Cell.StatusOf(cells[part]) is Status.Forgotten || IsNeeded(cells, part))
            {
                continue;
            }

            cells[part] = (int)Status.Forgotten;
            if (parts[part].OwnModule is var module and >= 0)
            {
                cells[module] = (int)Status.Failed;
            }

            Doubt(cells, part);
            DropCauses(cells, part);
        }
    }

    private void Doubt(int[] cells, int gate)
    {
        foreach (var input in parts[gate].Inputs)
        {
            if (Cell.StatusOf(cells[input]) is not Status.Forgotten)
            {
                _doubtful.Enqueue(input, parts[input].IsGate ? int.MinValue + parts.Length - input : -parts[input].Element);
            }
        }
    }

    private void DropCauses(int[] cells, int part)
    {
        foreach (var dependency in parts[part].Causes)
        {
            cells[dependency] = (int)Status.Forgotten;
        }
    }

    private bool IsNeeded(int[] cells, int part)
    {
        foreach (var spare in parts[part].Kind is PartKind.Spare ? parts[part].Inputs : [])
        {
            if (parts[spare].Claimants.Length > 1 && Cell.IsWorking(cells[spare]))
            {
                return true;
            }
        }

        foreach (var user in users[part])
        {
            var inputs = parts[user].Inputs;
            var isNeeded = parts[user].Kind switch
            {
                PartKind.Dependency => inputs[0] != part && Cell.IsWorking(cells[part]) && Cell.IsWorking(cells[inputs[0]]),
                PartKind.Order => inputs[0] == part && Cell.IsWorking(cells[inputs[1]]),
                PartKind.Mutex => AnyOtherWorks(cells, inputs, part),
                _ => Cell.IsWorking(cells[user]),
            };
            if (isNeeded)
            {
                return true;
            }
        }

        return false;
    }

    private static bool AnyOtherWorks(int[] cells, int[] inputs, int part) => inputs.Any(other => other != part && Cell.IsWorking(cells[other]));
}
