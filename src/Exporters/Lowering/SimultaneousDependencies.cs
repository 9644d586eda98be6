namespace GalileoTools.Exporters;

/// <summary>The step for <c>--fdep simultaneous</c>, which no file format can state.</summary>
internal static class SimultaneousDependencies
{
    /// <summary>Keeps a dependency where nothing can tell whether its dependents fail with the trigger or after it, and else tries ORs.</summary>
    public static void WithSequentialDependencies(this Lowering lowering)
    {
        var tree = lowering.Tree;
        if (!tree.SimultaneousDependencies)
        {
            return;
        }

        var observer = Observers(tree);
        var isRestricted = Descendants.OfKinds(tree, kind => kind.IsRestriction());
        lowering.WithGatesForDependencies(target => observer[target] is not null && !isRestricted[target]);
        tree = lowering.Tree;
        observer = Observers(tree);
        foreach (var dependency in tree.Elements.Where(element => element.Kind is ElementKind.Dependency))
        {
            foreach (var dependent in dependency.Inputs.Skip(1).Where(dependent => observer[dependent] is not null))
            {
                throw new RefusalException(
                    $"in {lowering.Format} \"{tree[dependent].Name}\" would fail after its trigger and not with it, as --fdep simultaneous asks, "
                    + $"and \"{observer[dependent]!.Name}\" may tell the difference",
                    dependency.Span);
            }
        }

        lowering.SimultaneousDependencies = false;
    }

    /// <summary>For each element, a gate, restriction, Erlang or transient event that may notice in which step it fails.</summary>
    private static Element?[] Observers(FaultTree tree)
    {
        var observer = new Element?[tree.Count];
        var pending = new Stack<(int, Element)>(tree.Elements.Where(NoticesSteps).SelectMany(by => by.Inputs.Select(input => (input, by))));

        // A simultaneous dependency fails an Erlang event in any phase, Storm's only in the last.
        pending.PushAll(tree.Elements.Index().Where(each => each.Item.HasPhases()));

        // A transient event counts only if the top fails in the same step.
        pending.PushAll(tree.Elements.Where(element => element.Details.IsTransient).Take(1).Select(transient => (tree.Top, transient)));
        while (pending.TryPop(out var next))
        {
            var (element, by) = next;
            if (observer[element] is null)
            {
                observer[element] = by;
                pending.PushAll(tree[element].Inputs.Concat(tree.TriggersOf(element)).Select(cause => (cause, by)));
            }
        }

        return observer;

        // A spare gate over basic events of its own ends up using the same input in whatever steps they fail.
        bool NoticesSteps(Element element) =>
            element.Kind.IsOrderGate() || element.Kind.IsRestriction()
            || (element.Kind is ElementKind.Spare && !element.Inputs.All(IsOwnEvent));

        bool IsOwnEvent(int input) => tree[input].IsBasicEvent && !tree.Users[input].Where(user => tree[user].Kind.IsGate()).Skip(1).Any();
    }
}
