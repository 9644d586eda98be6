namespace GalileoTools.Prover;

/// <summary>Makes each law once, in a normal form.</summary>
/// <remarks>Modules with the same law are bisimilar, so that not even a race elsewhere in the tree can tell them apart.</remarks>
internal sealed class LawTable
{
    private readonly Dictionary<Distribution, Law> _events = [];
    private readonly Dictionary<string, Law> _compounds = new(StringComparer.Ordinal);
    private int _count;

    public Law Never => Of(Distribution.Never, "");

    /// <summary>The law of an event that is always active and that nothing else can fail or hold back.</summary>
    public Law Of(Distribution distribution, string name)
    {
        if (distribution is StandIn(var law))
        {
            return law;
        }

        distribution = distribution.NeverFails ? Distribution.Never : distribution;
        var isInstant = distribution is Distribution.Probability;
        return _events.TryGetValue(distribution, out var known) ? known : _events[distribution] =
            new Law(_count++, LawKind.Event, name) { Distribution = distribution, MayRace = isInstant, MayFailAtOnce = isInstant };
    }

    public Law Of(Element basicEvent) => Of(basicEvent.Distribution, basicEvent.Name);

    /// <summary>A series or parallel law. In series, exponential events become one.</summary>
    public Law Product(LawKind kind, IEnumerable<Law> factors, string name)
    {
        var parts = factors.SelectMany(factor => factor.Kind == kind ? factor.Parts : [factor]).ToList();
        if (kind is LawKind.Series)
        {
            var rate = parts.Aggregate(Quantity.Zero, (sum, part) => sum + (part.Rate ?? Quantity.Zero));
            parts.RemoveAll(part => part.Rate is not null);
            if (!rate.IsZero || parts.Count == 0)
            {
                parts.Add(Of(new Distribution.Exponential(rate), name));
            }
        }
        else if (parts.Count == 0 || parts.Contains(Never))
        {
            return parts.Count == 0 ? Of(ConstantFolding.Failed, name) : Never;
        }

        parts.Sort((a, b) => a.Id - b.Id);
        return parts is [var only] ? only : Compound($"{kind} {string.Join(' ', parts.Select(part => part.Id))}", kind, name, [.. parts], null);
    }

    /// <summary>The law of a module that cannot be taken apart any further.</summary>
    public Law Composite(FaultTree skeleton)
    {
        var isDynamic = skeleton.Elements.Any(element => element.Kind.IsDynamic() || element.Details.IsTransient);
        var isSimultaneous = skeleton.SimultaneousDependencies && isDynamic && Law.HasInstantSteps(skeleton);
        skeleton = new FaultTree(skeleton.Elements, skeleton.Top, simultaneousDependencies: isSimultaneous);
        ImmutableArray<Law> parts = [.. skeleton.Elements.Where(element => element.IsBasicEvent).Select(Of)];
        return Compound(StandIn.CanonicalFormOf(skeleton).Key, isDynamic ? LawKind.Dynamic : LawKind.Static, skeleton.TopEvent, parts, skeleton);
    }

    private Law Compound(string key, LawKind kind, string name, ImmutableArray<Law> parts, FaultTree? skeleton) =>
        _compounds.TryGetValue(key, out var known) ? known : _compounds[key] = new Law(_count++, kind, name)
        {
            Parts = parts,
            Skeleton = skeleton,
            StaticForm = kind is LawKind.Dynamic ? ExclusiveEvents.AsStatic(skeleton!) : skeleton,
            MayRace = skeleton is null ? parts.Any(part => part.MayRace) : Law.HasInstantSteps(skeleton),
            MayFailAtOnce = parts.Any(part => part.MayFailAtOnce),
            IsSimultaneous = skeleton?.SimultaneousDependencies == true || parts.Any(part => part.IsSimultaneous),
        };
}
