namespace GalileoTools.Markov;

/// <summary>Tells which dependencies may race, and with which.</summary>
/// <remarks>
/// A pending dependency that commutes with all that the other pending ones can set off may fire at once. That takes no choice away, since it
/// only makes more dependencies pending and shows its coin sooner. So the best and the worst case stay the same without its interleavings.
/// Each place that can tell the order of two dependents has a bit. Places that share a bit only seem to conflict.
/// </remarks>
internal sealed class Conflicts
{
    private const int None = -1;
    private const int Several = -2;

    private readonly Part[] _parts;
    private readonly ulong[] _above;
    private readonly ulong[] _setOff;

    public Conflicts(Mechanism mechanism)
    {
        _parts = mechanism.Parts;
        var isOpaque = mechanism.HasLinks || _parts.Any(part => part.IsTransient && part.Causes.Length > 0);
        _above = isOpaque ? Array.ConvertAll(_parts, part => part.Kind is PartKind.Event && !part.IsCoin ? 1UL : 0) : Contested(_parts);
        SpreadDown(_above, part => part.Inputs);
        _setOff = [.. _above];
        SpreadDown(_setOff, part => part.Kind is PartKind.Dependency ? part.Inputs[1..] : [.. part.Inputs, .. part.Causes]);
    }

    /// <summary>Whether the dependency's place in the order of firing can matter in any state.</summary>
    public bool MayRace(int dependency) => PlacesOf(dependency) != 0;

    /// <summary>The places above the dependency's dependent.</summary>
    public ulong PlacesOf(int dependency) => _above[_parts[dependency].Inputs[0]];

    /// <summary>Those places, and the places of all dependencies that the dependent's failure may trigger in turn.</summary>
    public ulong PlacesSetOffBy(int dependency) => _setOff[dependency];

    private void SpreadDown(ulong[] places, Func<Part, int[]> next)
    {
        var pending = new Stack<int>(Enumerable.Range(0, _parts.Length).Where(part => places[part] != 0));
        while (pending.TryPop(out var part))
        {
            foreach (var other in next(_parts[part]).Where(other => (places[part] & ~places[other]) != 0))
            {
                places[other] |= places[part];
                pending.Push(other);
            }
        }
    }

    /// <summary>Gives a bit to each part, or pool of spare gates, that can tell in which order two dependents below it failed.</summary>
    private static ulong[] Contested(Part[] parts)
    {
        var dependent = new int[parts.Length];
        var places = new ulong[parts.Length];
        var count = 0;
        foreach (var (index, part) in parts.Index())
        {
            dependent[index] = part.Causes.Length > 0 ? index : part.Inputs.Aggregate(None, (found, input) => Join(found, dependent[input]));
            var isContested = part.Kind switch
            {
                PartKind.Pand or PartKind.Por or PartKind.Before or PartKind.Simult => Differ(part.Inputs),
                PartKind.Order or PartKind.Mutex => dependent[index] == Several,
                _ => false,
            };
            places[index] = isContested ? 1UL << count++ : 0;
        }

        foreach (var pool in SparePools(parts).Where(pool => Differ([.. pool.SelectMany(spare => parts[spare].Inputs)])))
        {
            var place = 1UL << count++;
            pool.ForEach(spare => places[spare] = place);
        }

        return places;

        bool Differ(int[] inputs) =>
            inputs.Count(input => dependent[input] != None) > 1 && inputs.Aggregate(None, (found, input) => Join(found, dependent[input])) == Several;
    }

    private static int Join(int first, int second) => (first, second) switch
    {
        (None, _) => second,
        (_, None) => first,
        _ => first == second ? first : Several,
    };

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
