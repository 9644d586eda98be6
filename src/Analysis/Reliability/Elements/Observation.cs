namespace GalileoTools.Analysis.Reliability;

/// <summary>Makes trees whose top event fails exactly when a given element of this tree does.</summary>
/// <remarks>
/// Whatever is connected to the top event is active, so naming another element as the top can wake a dormant module,
/// or put an active one to sleep. A dependency connects nothing: the element triggers a new event, and that event is the top.
/// </remarks>
internal sealed class Observation(FaultTree tree)
{
    private readonly bool _topKeepsSparesAwake = Enumerable.Range(0, tree.Count).Any(gate => tree[gate].Kind is ElementKind.Spare
        && (tree[gate].Inputs.Any(tree.SpareModules.IsInTopModule)
            || (tree.SpareModules.IsInTopModule(gate) && !DetachedElements.JoiningParents(tree, gate).All(tree.SpareModules.IsAlwaysActive))));

    private readonly bool[] _isDormant = DormantElements.In(tree);
    private readonly bool[] _isDetached = DetachedElements.In(tree);
    private readonly bool _hasTransients = tree.Elements.Any(element => element.Details.IsTransient);

    public FaultTree Of(int element)
    {
        if (element == tree.Top)
        {
            return tree;
        }

        if (_hasTransients)
        {
            throw new RefusalException("transient events have a meaning for the top event only");
        }

        // A spare gate connects nothing, so as the top event it would keep nothing else awake.
        var keepsTopModule = tree.SpareModules.IsInTopModule(element) && tree[element].Kind is not ElementKind.Spare;
        if (_isDormant[element] || _isDetached[element] || (_topKeepsSparesAwake && !keepsTopModule))
        {
            return Watching(element);
        }

        return tree.Modules.IsRoot(element) ? tree.Modules.Extract(element) : tree.With(tree.Elements, element);
    }

    private FaultTree Watching(int element)
    {
        var editor = new TreeEditor(tree);
        editor.Top = Add(ElementKind.BasicEvent);
        Add(ElementKind.Dependency, element, editor.Top);
        if (_topKeepsSparesAwake)
        {
            // The old top stays connected, behind an event that never fails.
            editor.Top = Add(ElementKind.Or, editor.Top, Add(ElementKind.And, Add(ElementKind.BasicEvent), tree.Top));
        }

        return editor.Tree;

        int Add(ElementKind kind, params ImmutableArray<int> inputs) => editor.Add(new Element(tree[element].Name, kind, inputs));
    }
}
