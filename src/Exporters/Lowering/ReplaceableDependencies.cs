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
        var links = fdeps.SelectMany(fdep => tree[fdep].Inputs.Skip(1).Select(dependent => (Trigger: tree[fdep].Inputs[0], Dependent: dependent)))
            .Where(link => MayJoinTop(link.Trigger) && (tree.SimultaneousDependencies || !tree[link.Dependent].HasPhases())).Distinct().ToList();
        var targetOf = links.Select(link => link.Dependent).Distinct()
            .ToDictionary(dependent => dependent, dependent => IsKept(dependent) ? dependent : OwningSpare(tree, dependent) ?? dependent);

        // An OR in place of a spare gate also joins that gate's parents.
        var allowed = targetOf.Values.Distinct().Where(target => mayFailWithTrigger(target) && MayJoinTop(target)
            && tree.Users[target].All(user => tree[user].Kind is not ElementKind.Spare && (!tree[user].Kind.IsGate() || MayJoinTop(user)))).ToHashSet();
        var edges = links.GroupBy(link => (link.Trigger, Target: targetOf[link.Dependent]), link => link.Dependent)
            .Where(edge => allowed.Contains(edge.Key.Target) && edge.Count() == Math.Max(1, tree[edge.Key.Target].Inputs.Length)).ToList();
        var isSorted = Acyclic(tree, [.. edges.Select(edge => edge.Key)]);
        edges.RemoveAll(edge => !isSorted[edge.Key.Trigger]);
        var replaced = edges.SelectMany(edge => edge.Select(dependent => (edge.Key.Trigger, dependent))).ToHashSet();
        var targets = edges.GroupBy(edge => edge.Key.Target, edge => edge.Key.Trigger).ToList();
        var gateOf = targets.Index().ToDictionary(target => target.Item.Key, target => tree.Count + target.Index);
        Element[] elements = [.. tree.Elements.Select(Rewired), .. targets.Select(Gate)];
        foreach (var (target, gate) in gateOf.Where(pair => IsKept(pair.Key)))
        {
            elements[gate] = elements[gate] with { Name = tree[target].Name, Details = ElementDetails.None with { IsRelevant = tree[target].Details.IsRelevant } };
            elements[target] = elements[target] with { Name = lowering.FreshName($"{tree[target].Name}_alone"), Details = tree[target].Details with { IsRelevant = false } };
        }

        lowering.Tree = tree.With([.. elements], Seen(tree.Top));
        lowering.WithoutIdleConstraints();

        bool MayJoinTop(int element) => tree.SpareModules.IsAlwaysActive(element) && !isDetached[element];

        bool IsKept(int element) => tree[element].Details.IsRelevant || lowering.Kept.Contains(tree[element].Name);

        int Seen(int element) => gateOf.GetValueOrDefault(element, element);

        Element Gate(IGrouping<int, int> target) => new(lowering.FreshName($"{tree[target.Key].Name}_or_trigger"), ElementKind.Or, [target.Key, .. target.Select(Seen)]);

        Element Rewired(Element element) => element is { Kind: ElementKind.Dependency, Inputs: [var trigger, .. var dependents] }
            ? element with { Inputs = [Seen(trigger), .. dependents.Where(dependent => !element.Probability.IsOne || !replaced.Contains((trigger, dependent)))] }
            : element.Renumber(Seen);
    }

    /// <summary>The spare gate that alone sees the event, if there is one.</summary>
    private static int? OwningSpare(FaultTree tree, int dependent) =>
        tree.Users[dependent].Where(user => tree[user].Kind is not ElementKind.Dependency || tree[user].Inputs[0] == dependent).Take(2).ToList() is [var only]
        && tree[only].Kind is ElementKind.Spare
            ? only
            : null;

    /// <summary>Marks the elements from which no cycle can be reached once each target has its trigger as an input.</summary>
    private static bool[] Acyclic(FaultTree tree, List<(int Trigger, int Target)> edges)
    {
        var targetsOf = edges.ToLookup(edge => edge.Trigger, edge => edge.Target);
        var waiting = tree.Elements.Select(element => element.Inputs.Length).ToArray();
        edges.ForEach(edge => waiting[edge.Target]++);
        var ready = new Stack<int>(Enumerable.Range(0, tree.Count).Where(index => waiting[index] == 0));
        while (ready.TryPop(out var element))
        {
            foreach (var user in tree.Users[element].Concat(targetsOf[element]))
            {
                if (--waiting[user] == 0)
                {
                    ready.Push(user);
                }
            }
        }

        return [.. waiting.Select(count => count == 0)];
    }
}
