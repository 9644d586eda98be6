namespace GalileoTools.Prover;

/// <summary>Changes to a tree that keep its indices. They are accepted only if they wake nothing up and put nothing to sleep.</summary>
/// <remarks>Any new or lost edge can move an element between spare modules. One check here spares each change a side condition of its own.</remarks>
internal sealed class TreeRevision(FaultTree original)
{
    private readonly ImmutableArray<Element>.Builder _elements = original.Elements.ToBuilder();
    private readonly Dictionary<int, int> _movedRoots = [];
    private FreshNames? _names;

    public Element this[int index]
    {
        get => _elements[index];
        set => _elements[index] = value;
    }

    /// <summary>Whether it matters to the element whether it is dormant.</summary>
    public static bool FeelsDormancy(Element element) =>
        element.Kind is ElementKind.Spare || (element.IsBasicEvent && (!element.Dormancy.IsOne || element.Distribution is StandIn));

    /// <summary>For each element that is dormant at first, the root of its spare module; for the others -1.</summary>
    public static int[] SleepingIn(FaultTree tree) =>
        [.. DormantElements.In(tree).Select((isDormant, index) => isDormant ? tree.SpareModules.RootOf(index) : -1)];

    /// <summary>Adds an element, under a new name unless it takes the place of its namesake.</summary>
    public int Add(Element element, bool keepName = false)
    {
        _names ??= new FreshNames(original.Elements.Select(each => each.Name));
        _elements.Add(keepName ? element : element with { Name = _names.Take(element.Name) });
        return _elements.Count - 1;
    }

    /// <summary>Cuts a dependency or restriction loose.</summary>
    public void Remove(int index) => _elements[index] = _elements[index] with { Inputs = [] };

    /// <summary>Notes that the spare gates now list another element for the same module.</summary>
    public void MoveSpareRoot(int from, int to) => _movedRoots[from] = to;

    /// <summary>The changed tree as it is, unchecked.</summary>
    public FaultTree Whole(int top) => original.With(_elements.ToImmutable(), top);

    /// <summary>The changed tree without what cannot bear on its top, or null if some element's dormancy would change.</summary>
    public FaultTree? Finish(int top)
    {
        var whole = Whole(top);
        var members = Bearing.OnTop(whole);
        var result = members.Count == whole.Count ? whole : whole.Subtree(members, top);
        if (!original.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            return result;
        }

        var (before, after) = (SleepingIn(original), SleepingIn(result));
        var sleepsAlike = members.Index().Where(member => FeelsDormancy(result[member.Index])).All(member =>
            (member.Item < before.Length ? _movedRoots.GetValueOrDefault(before[member.Item], before[member.Item]) : -1)
            == (after[member.Index] < 0 ? -1 : members[after[member.Index]]));
        return sleepsAlike && result.SpareModules.Overlaps.Count == 0 ? result : null;
    }
}
