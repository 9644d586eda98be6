namespace GalileoTools.Markov;

/// <summary>Finds the dependencies whose place in the order of firing may matter.</summary>
/// <remarks>
/// Any other one commutes with all that can happen in zero time. Firing it at once takes no choice away, since it only makes more dependencies
/// pending and shows its coin sooner. So the best and the worst case stay the same, and its interleavings need not be built.
/// </remarks>
internal static class Conflicts
{
    private const int None = -1;
    private const int Several = -2;

    /// <summary>For each part, whether it is such a dependency.</summary>
    public static bool[] MayRace(Mechanism mechanism)
    {
        var parts = mechanism.Parts;
        var isOpaque = mechanism.HasLinks || parts.Any(part => part.IsTransient && part.Causes.Length > 0);
        var contested = Contested(parts);
        for (var index = parts.Length - 1; index >= 0; index--)
        {
            foreach (var input in contested[index] ? parts[index].Inputs : [])
            {
                contested[input] = true;
            }
        }

        return Array.ConvertAll(parts, part => part.Kind is PartKind.Dependency && !parts[part.Inputs[0]].IsCoin && (isOpaque || contested[part.Inputs[0]]));
    }

    /// <summary>Marks the parts that can tell in which order two dependents below them failed.</summary>
    private static bool[] Contested(Part[] parts)
    {
        var dependent = new int[parts.Length];
        var contested = new bool[parts.Length];
        foreach (var (index, part) in parts.Index())
        {
            dependent[index] = part.Causes.Length > 0 ? index : part.Inputs.Aggregate(None, (found, input) => Join(found, dependent[input]));
            contested[index] = part.Kind switch
            {
                PartKind.Pand or PartKind.Por => Differ(part.Inputs),
                PartKind.Order or PartKind.Mutex => dependent[index] == Several,
                _ => false,
            };
        }

        foreach (var pool in SparePools(parts).Where(pool => Differ([.. pool.SelectMany(spare => parts[spare].Inputs)])))
        {
            pool.ForEach(spare => contested[spare] = true);
        }

        return contested;

        bool Differ(int[] inputs) =>
            inputs.Count(input => dependent[input] != None) > 1 && inputs.Aggregate(None, (found, input) => Join(found, dependent[input])) == Several;
    }

    private static int Join(int first, int second) => first == None || first == second ? second : second == None ? first : Several;

    /// <summary>Spare gates that share inputs or wake each other. A lone gate over basic events is left out: it ends up alike in any order.</summary>
    private static IEnumerable<List<int>> SparePools(Part[] parts)
    {
        var seen = new bool[parts.Length];
        for (var first = 0; first < parts.Length; first++)
        {
            List<int> pool = [];
            Enter(first);
            for (var next = 0; next < pool.Count; next++)
            {
                var spare = parts[pool[next]];
                foreach (var root in spare.Module < 0 ? spare.Inputs : spare.Inputs.Append(parts[spare.Module].Inputs[0]))
                {
                    Array.ForEach(parts[root].Claimants, Enter);
                    Array.ForEach(parts[root].OwnModule < 0 ? [] : parts[parts[root].OwnModule].Inputs[1..], Enter);
                }
            }

            if (pool.Count > 1 || (pool is [var lone] && parts[lone].Inputs.Any(input => !IsAlone(input))))
            {
                yield return pool;
            }

            void Enter(int part)
            {
                if (parts[part].Kind is PartKind.Spare && !seen[part])
                {
                    seen[part] = true;
                    pool.Add(part);
                }
            }
        }

        bool IsAlone(int root) => parts[root].OwnModule < 0 || parts[parts[root].OwnModule].Inputs.All(member => member == root);
    }
}
