namespace GalileoTools.Exporters;

/// <summary>FDEP(t, a) → OR(a, t) in place of a, for formats that have no dependencies or give them another meaning.</summary>
/// <remarks>
/// The new edge must wake no spare, so both ends must be always active and not detached, and it must close no cycle.
/// The OR takes the name of a kept element, since it is the OR that has that time to failure.
/// An Erlang event keeps a dependency of Storm's kind, which cannot fail it before its last phase.
/// </remarks>
internal static class ReplaceableDependencies
{
    /// <summary>Replaces the FDEPs whose dependents only static gates see, or that fail every input of such a spare gate.</summary>
    public static void WithoutStaticDependencies(this Lowering lowering)
    {
        var isSeen = Descendants.OfKinds(lowering.Tree, kind => kind >= ElementKind.Pand && kind is not ElementKind.Dependency);
        lowering.WithGatesForDependencies(target => !isSeen[target]);
    }

    /// <summary>Replaces the FDEPs that it can, and leaves the others.</summary>
    /// <param name="lowering">The tree.</param>
    /// <param name="mayFailWithTrigger">Whether the meaning stays if this dependent or spare gate fails in the same step as the trigger.</param>
    public static void WithGatesForDependencies(this Lowering lowering, Func<int, bool> mayFailWithTrigger)
    {
        var tree = lowering.Tree;
        var fdeps = lowering.Where(element => element is { Kind: ElementKind.Dependency, Probability.IsOne: true });
        if (fdeps.Count == 0 || tree.IsRepairable)
        {
            return;
        }

        var isDetached = DetachedElements.In(tree);
        var links = fdeps.SelectMany(fdep => DependencyLink.Of(tree[fdep]))
            .Where(link => MayJoinTop(link.Trigger) && (tree.SimultaneousDependencies || !tree[link.Dependent].HasPhases())).Distinct().ToList();
        var targetOf = links.Select(link => link.Dependent).Distinct()
            .ToDictionary(dependent => dependent, dependent => lowering.IsKept(dependent) ? dependent : OwningSpare(tree, dependent) ?? dependent);
        var allowed = targetOf.Values.Distinct().Where(MayBecomeOr).ToHashSet();

        // The links of one trigger to all inputs of a spare gate count as one link to that gate.
        var edges = links.GroupBy(link => link with { Dependent = targetOf[link.Dependent] })
            .Where(edge => allowed.Contains(edge.Key.Dependent) && edge.Count() == Math.Max(1, tree[edge.Key.Dependent].Inputs.Length)).ToList();
        var (_, cyclic) = new DependencyGates(tree, edges.Select(edge => edge.Key)).Below(edges.Select(edge => edge.Key.Trigger));
        edges.RemoveAll(edge => cyclic.Contains(edge.Key.Trigger));
        Insert(lowering, new DependencyGates(tree, edges.Select(edge => edge.Key)), [.. edges.SelectMany(edge => edge)]);

        bool MayJoinTop(int element) => tree.SpareModules.IsAlwaysActive(element) && !isDetached[element];

        // An OR in place of a spare gate also joins that gate's parents.
        bool MayBecomeOr(int target) => mayFailWithTrigger(target) && MayJoinTop(target)
            && tree.Users[target].All(user => tree[user].Kind is not ElementKind.Spare && (!tree[user].Kind.IsGate() || MayJoinTop(user)));
    }

    /// <summary>Whatever saw a dependent now sees its OR, and the FDEPs lose the links that are replaced.</summary>
    private static void Insert(Lowering lowering, DependencyGates gates, HashSet<DependencyLink> replaced)
    {
        var gateOf = gates.Dependents.Index().ToDictionary(target => target.Item, target => lowering.Count + target.Index);
        lowering.Replace(element => !element.Inputs.IsEmpty, Rewired);
        foreach (var target in gates.Dependents)
        {
            lowering.Add(gates.GateFor(target, Seen) with { Name = $"{lowering[target].Name}_or_trigger" });
        }

        foreach (var target in gates.Dependents.Where(lowering.IsKept))
        {
            var kept = lowering[target];
            var details = ElementDetails.None with { IsRelevant = kept.Details.IsRelevant };
            lowering[Seen(target)] = lowering[Seen(target)] with { Name = kept.Name, Details = details };
            lowering[target] = kept with { Name = lowering.FreshName($"{kept.Name}_alone"), Details = kept.Details with { IsRelevant = false } };
        }

        lowering.Top = Seen(lowering.Top);
        lowering.WithoutIdleConstraints();

        int Seen(int element) => gateOf.GetValueOrDefault(element, element);

        Element Rewired(Element element)
        {
            if (element.Kind is not ElementKind.Dependency)
            {
                return element.Renumber(Seen);
            }

            var left = DependencyLink.Of(element).Where(link => !element.Probability.IsOne || !replaced.Contains(link));
            return element with { Inputs = [Seen(element.Inputs[0]), .. left.Select(link => link.Dependent)] };
        }
    }

    private static bool IsKept(this Lowering lowering, int element) =>
        lowering[element].Details.IsRelevant || lowering.Kept.Contains(lowering[element].Name);

    /// <summary>The spare gate that alone sees the event, if there is one.</summary>
    private static int? OwningSpare(FaultTree tree, int dependent)
    {
        var observers = tree.Users[dependent].Where(user => tree[user].Kind is not ElementKind.Dependency || tree[user].Inputs[0] == dependent);
        return observers.Take(2).ToList() is [var only] && tree[only].Kind is ElementKind.Spare ? only : null;
    }
}
