namespace GalileoTools.Prover;

/// <summary>Makes a kept element the top event. The analyses do that with the rewriter's editor, on which no proof may rest.</summary>
/// <remarks>
/// Whatever is connected to the top event is active, so naming another element as the top can wake a dormant module, or put an active
/// one to sleep. A dependency connects nothing: the element then triggers a new event, and that event is the top.
/// </remarks>
internal static class KeptElement
{
    public static FaultTree AsTop(FaultTree tree, int kept)
    {
        if (kept == tree.Top)
        {
            return tree;
        }

        if (tree.Elements.Any(element => element.Details.IsTransient))
        {
            throw new RefusalException("transient events have a meaning for the top event only");
        }

        var spares = tree.SpareModules;
        var needsTop = tree.IndicesOf(element => element.Kind is ElementKind.Spare).Exists(gate => tree[gate].Inputs.Any(spares.IsInTopModule)
            || (spares.IsInTopModule(gate) && !DetachedElements.JoiningParents(tree, gate).All(spares.IsAlwaysActive)));

        // A spare gate connects nothing, so as the top event it would keep nothing else awake.
        var keepsTopModule = spares.IsInTopModule(kept) && tree[kept].Kind is not ElementKind.Spare;
        if (!DormantElements.In(tree)[kept] && !DetachedElements.In(tree)[kept] && (keepsTopModule || !needsTop))
        {
            return tree.Modules.IsRoot(kept) ? tree.Modules.Extract(kept) : tree.With(tree.Elements, kept);
        }

        // Where it keeps spares awake, the old top stays connected, behind an event that never fails.
        var revision = new TreeRevision(tree);
        var watcher = Add(ElementKind.BasicEvent);
        Add(ElementKind.Dependency, kept, watcher);
        return revision.Whole(needsTop ? Add(ElementKind.Or, watcher, Add(ElementKind.And, Add(ElementKind.BasicEvent), tree.Top)) : watcher);

        int Add(ElementKind kind, params ImmutableArray<int> inputs) => revision.Add(new Element(tree[kept].Name, kind, inputs));
    }
}
