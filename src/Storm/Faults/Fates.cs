namespace GalileoTools.Storm;

/// <summary>What can become of each element in Storm before the top event is decided. Each "may" errs on the side of "yes".</summary>
internal sealed class Fates
{
    private readonly bool[] _mayFail;
    private readonly bool[] _isRestricted;
    private readonly bool[] _mustFail;
    private readonly bool[] _mayBeSafe;
    private readonly bool[] _mayBeForgotten;

    public Fates(LoadedTree tree)
    {
        _mayFail = new bool[tree.Count];
        _mustFail = new bool[tree.Count];
        _mayBeSafe = new bool[tree.Count];
        _isRestricted = Descendants.OfKinds(tree.Tree, kind => kind.IsRestriction());
        foreach (var (index, element) in tree.Tree.Elements.Index())
        {
            _mayFail[index] = element.IsBasicEvent
                ? !element.Distribution.NeverFails || tree.Causes[index].Length > 0
                : element.Inputs.Count(input => _mayFail[input]) >= Math.Max(element.Threshold, 1);
            _mayBeSafe[index] = MayBeSafe(element);
            _mustFail[index] = !_isRestricted[index] && MustFail(element);
        }

        _mayBeForgotten = new bool[tree.Count];
        var failsTop = new bool[tree.Count];
        for (var element = tree.Count - 1; element >= 0; element--)
        {
            var parents = tree.Parents[element];
            failsTop[element] = element == tree.Top || Array.Exists(parents, parent => failsTop[parent] && tree[parent].Kind is ElementKind.Or);
            _mayBeForgotten[element] = element != tree.Top && parents.Length > 0 && Array.TrueForAll(parents, MayEnd);
        }

        bool MayEnd(int gate) => gate != tree.Top && (_mayBeForgotten[gate] || _mayBeSafe[gate] || (_mayFail[gate] && !failsTop[gate]));
    }

    /// <summary>Whether Storm may find that the element can no longer fail. It never finds that of an event.</summary>
    public bool MayBeSafe(int element) => _mayBeSafe[element];

    /// <summary>Whether the element is at or below an input of a restriction.</summary>
    public bool MayBeHeldBack(int element) => _isRestricted[element];

    public bool MayBeForgotten(int element) => _mayBeForgotten[element];

    /// <summary>Whether the element fails sooner or later once it is active, whatever else happens. This errs on the side of "no".</summary>
    public bool MustFail(int element) => _mustFail[element];

    private bool MustFail(Element element) => element.Kind switch
    {
        ElementKind.BasicEvent => !element.Distribution.NeverFails && !element.Details.IsTransient,
        ElementKind.Or => element.Inputs.Any(MustFail),
        ElementKind.Vote => element.Inputs.Count(MustFail) >= element.Threshold,
        var kind => kind is ElementKind.And or ElementKind.Spare && element.Inputs.All(MustFail),
    };

    private bool MayBeSafe(Element element) => element.Kind switch
    {
        ElementKind.Pand or ElementKind.Por when element.Inputs.Length > 1 => true,
        ElementKind.Or => element.Inputs.All(MayBeSafe),
        ElementKind.Vote => element.Inputs.Count(MayBeSafe) > element.Inputs.Length - element.Threshold,
        var kind => kind.IsGate() && element.Inputs.Any(MayBeSafe),
    };
}
