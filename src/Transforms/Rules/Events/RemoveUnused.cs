namespace GalileoTools.Transforms;

/// <summary>Removes every element that can have no influence on the top event or on a kept element.</summary>
/// <remarks>A gate without influence still stays if a spare module hangs together by it, or is awake because of it.</remarks>
/// <proof>Rules/RemoveUnused.v: unlisted</proof>
internal sealed class RemoveUnused : ITreeRule
{
    public string Name => "remove-unused";

    public string Summary => "Elements that have no influence on the top event go.";

    public bool HoldsUnderRepair => true;

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        var all = Enumerable.Range(0, tree.Count);
        var influence = new Influence(tree);
        influence.Add(all.Where(index => index == tree.Top || IsWanted(tree[index], context)));
        while (Prune(tree, influence) is var (pruned, survivors))
        {
            var hasSpares = tree.Elements.Any(element => element.Kind is ElementKind.Spare);
            if (Provided(!hasSpares) || DisturbedModules(tree, influence, pruned, survivors) is not { Count: > 0 } roots)
            {
                ImmutableArray<RewriteStep> steps = context.Options.RecordSteps ? [Step(tree, survivors)] : [];
                return new Reduction(pruned, steps, ImmutableDictionary<string, ImmutableArray<string>>.Empty);
            }

            if (!influence.Add(all.Where(index => JoinsModule(tree, index) && roots.Contains(tree.SpareModules.RootOf(index)))))
            {
                break;
            }
        }

        return null;
    }

    private static bool IsWanted(Element element, RuleContext context) =>
        !Provided(context.Kept.Count == 0 || !context.Kept.Contains(element.Name)) || !Provided(element.Kind is not ElementKind.Maintenance);

    /// <summary>Whether the element is one of the gates that hold a spare module, or the top's, together.</summary>
    private static bool JoinsModule(FaultTree tree, int index) =>
        tree[index].Kind.IsGate() && tree[index].Kind is not ElementKind.Spare
        && (!tree.SpareModules.IsAlwaysActive(index) || tree.SpareModules.IsInTopModule(index));

    /// <summary>The tree of the influential elements and their old indices, or null if that is the whole tree.</summary>
    private static (FaultTree Tree, List<int> Survivors)? Prune(FaultTree tree, Influence influence)
    {
        if (influence.Count == tree.Count)
        {
            return null;
        }

        var elements = tree.Elements.ToArray();
        var stays = new bool[tree.Count];
        var isTrimmed = false;
        foreach (var index in Enumerable.Range(0, tree.Count).Where(influence.Has))
        {
            stays[index] = true;
            if (tree[index] is { Kind: ElementKind.Dependency, Inputs: var inputs } dependency)
            {
                // A PDEP with several dependents shows its coin before any of them fails, and a race may turn on that. So it keeps two.
                var trimmed = inputs.RemoveAll(input => !influence.Has(input));
                if (!Provided(trimmed.Length > 2 || inputs.Length == 2 || dependency.Probability.IsOne))
                {
                    trimmed = inputs.Length == 3 ? inputs : trimmed.Add(inputs.First(input => !influence.Has(input)));
                    stays[trimmed[1]] = stays[trimmed[2]] = true;
                }

                elements[index] = dependency with { Inputs = trimmed };
                isTrimmed |= trimmed.Length < inputs.Length;
            }
        }

        List<int> survivors = [.. Enumerable.Range(0, tree.Count).Where(index => stays[index])];
        return survivors.Count == tree.Count && !isTrimmed ? null : (tree.Subtree(survivors, tree.Top, index => elements[index]), survivors);
    }

    /// <summary>The roots of the spare modules that the pruning has torn apart; -1 for the top's.</summary>
    private static HashSet<int> DisturbedModules(FaultTree tree, Influence influence, FaultTree pruned, List<int> survivors)
    {
        var (before, after) = (DormantElements.In(tree), DormantElements.In(pruned));
        var roots = survivors.Where((old, index) => before[old] != after[index] && tree[old].IsSensitive && influence.Has(old))
            .Select(tree.SpareModules.RootOf)
            .ToHashSet();
        if (!Provided(StructuralFaults.Find(pruned).Count == 0))
        {
            roots.Add(-1);
        }

        return roots;
    }

    private RewriteStep Step(FaultTree tree, List<int> survivors)
    {
        ImmutableArray<string> removed = [.. Enumerable.Range(0, tree.Count).Except(survivors).Select(index => tree[index].Name)];
        return new RewriteStep(Name, removed.IsEmpty ? "removed dependents without influence" : $"removed {Journal.List(removed)}", removed);
    }
}
