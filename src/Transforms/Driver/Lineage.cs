namespace GalileoTools.Transforms;

/// <summary>Names new elements, and remembers which elements of the first tree each new or merged one stands for.</summary>
internal sealed class Lineage
{
    private readonly Dictionary<string, Ancestry> _ancestries = new(StringComparer.Ordinal);

    // For each name that a rule made up, the user's name that it is built on, so that names do not grow step by step.
    private readonly Dictionary<string, string> _stems = new(StringComparer.Ordinal);

    /// <summary>Whether the element is not simply the user's element of that name.</summary>
    public bool IsRewritten(string name) => _ancestries.ContainsKey(name);

    public bool IsMadeUp(string name) => _stems.ContainsKey(name);

    public string StemOf(string name) => _stems.GetValueOrDefault(name, name);

    /// <summary>The name for a new element that does part of the work of <paramref name="source"/>.</summary>
    public string Derive(string source, string role, FreshNames names) =>
        Name(source, role, names, IsMadeUp(source) ? Of(source) : new Ancestry(source, []));

    /// <summary>The name for a new event in place of these inputs of <paramref name="gate"/>.</summary>
    public string Merge(string gate, IEnumerable<string> events, FreshNames names) => Name(gate, "events", names, Of(events));

    /// <summary>Notes that the first element now also stands for the second.</summary>
    public void Unite(string survivor, string other) => _ancestries[survivor] = Of([survivor, other]);

    /// <summary>Notes that the element called <paramref name="former"/> now bears <paramref name="name"/>.</summary>
    public void Swap(string name, string former)
    {
        if (_ancestries.TryGetValue(former, out var ancestry) && ancestry.Original != name)
        {
            _ancestries[name] = ancestry;
        }
    }

    /// <summary>Takes over the origins that a whole-tree rule gave in terms of the tree before it.</summary>
    public void Follow(IReadOnlyDictionary<string, ImmutableArray<string>> origins)
    {
        foreach (var (name, ancestry) in origins.Select(entry => (entry.Key, Of(entry.Value))).ToList())
        {
            _ancestries[name] = ancestry;
        }
    }

    public Dictionary<string, ImmutableArray<string>> OriginsIn(FaultTree tree) => tree.Elements
        .Where(element => IsRewritten(element.Name))
        .ToDictionary(element => element.Name, element => Originals(_ancestries[element.Name]), StringComparer.Ordinal);

    /// <summary>Only unions are remembered as seen, which a long chain of merges makes worth a walk of its own.</summary>
    private static ImmutableArray<string> Originals(Ancestry start)
    {
        if (start.Original is { } only)
        {
            return [only];
        }

        List<string> names = [];
        HashSet<Ancestry> seen = [];
        var pending = new Stack<Ancestry>([start]);
        while (pending.TryPop(out var ancestry))
        {
            if (ancestry.Original is { } name)
            {
                names.Add(name);
            }
            else if (seen.Add(ancestry))
            {
                for (var place = ancestry.Parts.Length - 1; place >= 0; place--)
                {
                    pending.Push(ancestry.Parts[place]);
                }
            }
        }

        return [.. names.Distinct()];
    }

    private string Name(string source, string role, FreshNames names, Ancestry ancestry)
    {
        var stem = StemOf(source);
        var name = names.Take($"{stem}_{role}");
        _stems[name] = stem;
        _ancestries[name] = ancestry;
        return name;
    }

    private Ancestry Of(string name) => _ancestries.GetValueOrDefault(name) ?? new Ancestry(name, []);

    private Ancestry Of(IEnumerable<string> names) => new(null, [.. names.Select(Of)]);

    /// <summary>One original element, or a union that is spelled out only at the end, so that repeated merging stays linear.</summary>
    private sealed class Ancestry(string? original, Ancestry[] parts)
    {
        public string? Original => original;

        public Ancestry[] Parts => parts;
    }
}
