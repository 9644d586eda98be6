namespace GalileoTools.Markov;

/// <summary>Sorts interchangeable blocks of a state, so that states which are mirror images coincide.</summary>
/// <remarks>The blocks come from automorphisms of the whole mechanism, dependencies, restrictions and spare modules included.</remarks>
internal sealed class Symmetry(List<int[][]> groups)
{
    public static Symmetry None { get; } = new([]);

    public static Symmetry Of(Mechanism mechanism, int[] observed)
    {
        var parts = mechanism.Parts;
        var known = new Dictionary<object, int>();
        var kinds = new int[parts.Length];
        foreach (var (index, part) in parts.Index())
        {
            var dormantRate = part.Module < 0 ? null : part.DormantRate;
            object attributes = (part.Kind, part.Gate, part.Threshold, part.CounterLimit, part.Weight, dormantRate, part.IsTransient, part.IsCoin);
            known.TryAdd(attributes, known.Count);
            kinds[index] = observed.Contains(index) ? ~index : known[attributes];
        }

        var graph = new LabelledGraph(Array.ConvertAll(parts, part => part.Inputs), index => parts[index].Kind switch
        {
            PartKind.StaticGate or PartKind.Simult or PartKind.Mutex => 0,
            PartKind.Por or PartKind.Before or PartKind.Module => 1,
            _ => int.MaxValue,
        });
        return new Symmetry(TwinGroups.Find(graph, kinds));
    }

    /// <summary>An insertion sort, since one step disturbs few blocks.</summary>
    public void Sort(int[] cells)
    {
        foreach (var blocks in groups)
        {
            for (var next = 1; next < blocks.Length; next++)
            {
                for (var place = next; place > 0 && IsBefore(cells, blocks[place], blocks[place - 1]); place--)
                {
                    var first = blocks[place - 1];
                    var second = blocks[place];
                    for (var index = 0; index < first.Length; index++)
                    {
                        (cells[first[index]], cells[second[index]]) = (cells[second[index]], cells[first[index]]);
                    }
                }
            }
        }
    }

    private static bool IsBefore(int[] cells, int[] block, int[] other)
    {
        for (var index = 0; index < block.Length; index++)
        {
            if (cells[block[index]] != cells[other[index]])
            {
                return cells[block[index]] < cells[other[index]];
            }
        }

        return false;
    }
}
