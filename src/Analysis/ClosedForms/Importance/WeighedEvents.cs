namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The events whose importance is wanted as formulas, in the tree as the user wrote it.</summary>
/// <remarks>
/// The formulas rest on an event's own lifetime being independent of all else. Then, given that it has not ended by t, the tree up to t
/// is the one in which it never ends.
/// </remarks>
internal sealed class WeighedEvents
{
    private readonly FaultTree _tree;
    private readonly HashSet<string> _names;
    private readonly bool[] _isDormant;
    private readonly bool[] _mayWait;

    /// <param name="tree">The tree.</param>
    /// <param name="names">Basic events, or none for all of them.</param>
    public WeighedEvents(FaultTree tree, ImmutableArray<string> names)
    {
        _tree = tree;
        AreNamed = !names.IsEmpty;
        Events = [.. AreNamed ? names.Distinct().Select(EventNamed) : tree.Elements.Where(element => element.IsBasicEvent)];
        _names = [.. Events.Select(element => element.Name)];
        _isDormant = DormantElements.In(tree);

        // A trigger that fails together with its dependents is held back by whatever restricts them.
        var holdsTriggers = tree.SimultaneousDependencies && tree.Elements.Any(element => element.Kind.IsRestriction());
        _mayWait = Descendants.OfKinds(tree, kind => kind.IsRestriction() || (holdsTriggers && kind is ElementKind.Dependency));
    }

    public ImmutableArray<Element> Events { get; }

    /// <summary>Whether the user named them, so that one without a formula is refused and not just left out.</summary>
    public bool AreNamed { get; }

    /// <summary>Whether it has surely failed from the start, or never fails by itself.</summary>
    public static bool IsConstant(Element element) =>
        element is { IsBasicEvent: true, Distribution: { NeverFails: true } or Distribution.Probability { Chance.IsOne: true } };

    public bool Contains(string basicEvent) => _names.Contains(basicEvent);

    /// <summary>Why the event's lifetime is not its own, or null if it is.</summary>
    public string? Entanglement(Element element) => _tree.IndexOf(element.Name) switch
    {
        var index when _mayWait[index] => "a SEQ or MUTEX can hold it back",
        var index when _isDormant[index] && element.Ages() && !element.Dormancy.IsOne => "its life as a spare depends on when it is activated",
        var index when element.HasPhases() && Cone.DependenciesOn(_tree, index).Any() => "its phases tie it to its triggers",
        _ => null,
    };

    private Element EventNamed(string name) => _tree.IndexOf(name) is var index and >= 0 && _tree[index].IsBasicEvent
        ? _tree[index]
        : throw new RefusalException($"--importance: the tree has no basic event \"{name}\"");
}
