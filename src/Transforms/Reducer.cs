namespace GalileoTools.Transforms;

/// <summary>Rewrites a tree into a smaller one with the same time to failure.</summary>
internal static class Reducer
{
    /// <summary>Refuses an unknown rule, a kept name that the tree lacks or that has no time to failure, and a tree without a meaning.</summary>
    public static Reduction Reduce(FaultTree tree, ReduceOptions options, Budget budget)
    {
        var relevant = tree.Elements.Where(element => element.Details.IsRelevant && element.Kind.HasOutput());
        var kept = relevant.Concat(options.Keep.Select(name => ToKeep(tree, name))).Select(element => element.Name).ToHashSet();
        RefuseHeldBackDependents(tree, kept);
        var rules = RuleSelection.For(options, tree.IsRepairable);
        var driver = Start(tree).Run(rules);
        var countsStates = options is { Level: ReduceLevel.Full, Rules: [] } && kept.Count == 0;
        return (countsStates ? new StateGuard(rules, Start, budget).Review(tree, driver) : driver).Result();

        Driver Start(FaultTree from) => new(from, new(options, kept, budget, new FreshNames(from.Elements.Select(element => element.Name))));
    }

    private static Element ToKeep(FaultTree tree, string name) => tree.IndexOf(name) switch
    {
        < 0 => throw new RefusalException($"the tree has no element \"{name}\" to keep"),
        var index when tree[index].Kind.HasOutput() => tree[index],
        var index => throw new RefusalException($"\"{name}\" cannot be kept: only gates and basic events have a time to failure", tree[index].Span),
    };

    /// <summary>A dependent cannot both fail with its trigger and wait for a restriction. A SEQ never holds back its first input.</summary>
    private static void RefuseHeldBackDependents(FaultTree tree, IEnumerable<string> kept)
    {
        if (!tree.SimultaneousDependencies)
        {
            return;
        }

        var influence = new Influence(tree);
        influence.Add(kept.Select(tree.IndexOf).Append(tree.Top));
        var restrictions = tree.Elements.Where(element => element.Kind.IsRestriction());
        var isHeldBack = Descendants.Of(tree, restrictions.SelectMany(each => each.Inputs.Skip(each.Kind is ElementKind.Seq ? 1 : 0)));
        foreach (var dependency in tree.Elements.Where(element => element.Kind is ElementKind.Dependency))
        {
            foreach (var dependent in dependency.Inputs.Skip(1).Where(dependent => isHeldBack[dependent] && influence.Has(dependent)))
            {
                throw new RefusalException(
                    $"\"{tree[dependent].Name}\" is both a dependent and held back by a restriction, which has no meaning with --fdep simultaneous",
                    dependency.Span);
            }
        }
    }
}
