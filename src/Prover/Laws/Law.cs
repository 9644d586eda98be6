namespace GalileoTools.Prover;

internal enum LawKind
{
    /// <summary>One basic event that is always active.</summary>
    Event,

    /// <summary>The first of its parts to fail.</summary>
    Series,

    /// <summary>The last of its parts to fail.</summary>
    Parallel,

    /// <summary>Any other Boolean function of its parts.</summary>
    Static,

    /// <summary>A module that needs a Markov chain.</summary>
    Dynamic,
}

/// <summary>How an independent module fails, in terms of parts that are independent of each other. A part listed twice is two copies.</summary>
/// <remarks>A <see cref="LawTable"/> makes each law once, so that modules built alike have the same law.</remarks>
internal sealed class Law(int id, LawKind kind, string name)
{
    /// <summary>Larger than that of each part.</summary>
    public int Id => id;

    public LawKind Kind => kind;

    /// <summary>One module with this law, for messages.</summary>
    public string Name => name;

    public ImmutableArray<Law> Parts { get; init; } = [];

    /// <summary>Of an event, its own; of any other law, its <see cref="StandIn"/>.</summary>
    public Distribution Distribution { get => field ??= new StandIn(this); init; }

    /// <summary>The gates of a static or dynamic law, over events and the stand-ins of its parts.</summary>
    public FaultTree? Skeleton { get; init; }

    /// <summary>Static gates over independent events and stand-ins that have this law at every time; null if none are known.</summary>
    public FaultTree? StaticForm { get; init; }

    /// <summary>It holds a dependency or an event that may fail at time 0, and so perhaps a race.</summary>
    public bool MayRace { get; init; }

    /// <summary>It holds an event that may fail at time 0.</summary>
    public bool MayFailAtOnce { get; init; }

    /// <summary>It holds dependents that fail in the same step as their trigger.</summary>
    public bool IsSimultaneous { get; init; }

    /// <summary>The rate of an exponential event, or null.</summary>
    public Quantity? Rate => (Distribution as Distribution.Exponential)?.Rate;

    /// <summary>Whether anything in the tree takes a step in zero time.</summary>
    public static bool HasInstantSteps(FaultTree tree) => tree.Elements.Any(element => element.Kind is ElementKind.Dependency
        || element.Distribution is Distribution.Probability { NeverFails: false } or StandIn { Law.MayRace: true });

    /// <summary>This law and its parts, each after its own, going no deeper than <paramref name="opens"/> allows.</summary>
    public IEnumerable<Law> BottomUp(Func<Law, bool> opens)
    {
        var found = new HashSet<Law> { this };
        for (var pending = new Stack<Law>([this]); pending.TryPop(out var law);)
        {
            if (opens(law))
            {
                pending.PushAll(law.Parts.Where(found.Add));
            }
        }

        return found.OrderBy(law => law.Id);
    }

    /// <summary>The laws that may race, from this one down to the first dynamic ones.</summary>
    public IEnumerable<Law> RacingParts() => BottomUp(part => part.MayRace && part.Kind is not LawKind.Dynamic).Where(part => part.MayRace);

    public Element AsEvent(string eventName) => Element.Event(eventName, Distribution);

    /// <summary>The law as a tree with no stand-ins. Equal parts become equal subtrees, which the chain builder can fold.</summary>
    public FaultTree ToTree()
    {
        var elements = new List<Element> { AsEvent(Name) };
        var pending = new Stack<int>([0]);
        var waking = new List<int>();
        while (pending.TryPop(out var place))
        {
            if (elements[place].Distribution is not StandIn(var law))
            {
                continue;
            }

            var skeleton = law.Skeleton ?? new FaultTree(
                [.. law.Parts.Select(part => part.AsEvent("")),
                    new("", law.Kind is LawKind.Series ? ElementKind.Or : ElementKind.And, [.. Enumerable.Range(0, law.Parts.Length)])],
                law.Parts.Length);

            // A stand-in connects the gates above it, and a spare gate in its place would not.
            if (skeleton[skeleton.Top].Kind is ElementKind.Spare && place > 0)
            {
                skeleton = skeleton.With([.. skeleton.Elements, new("", ElementKind.Or, [skeleton.Top])], skeleton.Count);
            }

            if (skeleton.Elements.Any(gate => gate.Kind is ElementKind.Spare && gate.Inputs.Any(skeleton.SpareModules.IsInTopModule)))
            {
                waking.Add(place);
            }

            var start = elements.Count;
            elements[place] = skeleton[skeleton.Top].Renumber(Moved) with { Name = elements[place].Name };
            pending.Push(place);
            foreach (var index in Enumerable.Range(0, skeleton.Count).Where(index => index != skeleton.Top))
            {
                pending.Push(elements.Count);
                elements.Add(skeleton[index].Renumber(Moved) with { Name = $"{Name}/{elements.Count}" });
            }

            int Moved(int index) => index == skeleton.Top ? place : start + index - (index > skeleton.Top ? 1 : 0);
        }

        // A part that keeps a spare awake must be connected to the top, if need be behind an event that never fails.
        var tree = new FaultTree([.. elements], 0, simultaneousDependencies: IsSimultaneous);
        waking.RemoveAll(tree.SpareModules.IsInTopModule);
        return waking.Count == 0 ? tree : tree.With(
            [.. elements, Element.Event($"{Name}/never", Distribution.Never),
                new($"{Name}/awake", ElementKind.And, [tree.Count, .. waking]), new($"{Name}/top", ElementKind.Or, [0, tree.Count + 1])],
            tree.Count + 2);
    }
}

/// <summary>Takes the place of an independent module in a tree.</summary>
internal sealed record StandIn(Law Law) : Distribution
{
    /// <summary>The canonical form of a tree that may hold stand-ins.</summary>
    public static CanonicalForm CanonicalFormOf(FaultTree tree) => CanonicalForm.Of(
        tree.WithEach(element => element.Distribution is StandIn ? element with { Distribution = Never } : element),
        index => tree[index].Distribution is StandIn(var law) ? law.Id : -1);

    public override Distribution Map(Func<Quantity, Quantity> change) => this;
}
