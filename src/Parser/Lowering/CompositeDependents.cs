namespace GalileoTools.Parser;

/// <summary>FDEP(t, G) → FDEP(t, f) and G = OR(G', f), where G' is the old gate and f never fails by itself.</summary>
/// <remarks>
/// The gate counts as failed once the trigger has, and its inputs go on. An OR over the trigger itself would fail a step too early,
/// and would join the trigger's module to the gate's. DFTCalc's events with phases or a chance become gates, so they are treated alike.
/// </remarks>
internal static class CompositeDependents
{
    public static void Lower(OpenTree tree)
    {
        var dependencies = tree.Where(element => element.Kind is ElementKind.Dependency);
        var dependents = dependencies.SelectMany(index => tree[index].Inputs.Skip(1)).Where(IsComposite).Distinct().ToList();
        if (dependents.Count == 0)
        {
            return;
        }

        var before = tree.Tree;
        Dictionary<int, int> forced = [];
        foreach (var dependent in before.IsRepairable ? dependents.Where(index => !tree[index].IsBasicEvent) : dependents)
        {
            forced[dependent] = tree.AddFor(tree[dependent], "forced", ElementKind.BasicEvent);
            tree.PutBelow(dependent, "own", ElementKind.Or, forced[dependent]);
        }

        tree.Replace(dependencies, dependency => dependency with { Inputs = [dependency.Inputs[0], .. dependency.Inputs.Skip(1).Select(Forced)] });
        RefuseJoinedModules(tree, before, dependents);

        bool IsComposite(int index) => !tree[index].IsBasicEvent
            || (tree.IsDftCalc && tree[index].Distribution is Distribution.Erlang) || tree.SpellingOf(index).Chance is not null;

        int Forced(int dependent) => forced.GetValueOrDefault(dependent, dependent);
    }

    /// <summary>A spare gate keeps the gates above it apart, and the OR in its place does not.</summary>
    private static void RefuseJoinedModules(OpenTree tree, FaultTree before, List<int> dependents)
    {
        var spare = dependents.FirstOrDefault(index => before[index].Kind is ElementKind.Spare, -1);
        if (spare < 0)
        {
            return;
        }

        var after = tree.Tree;
        var moved = Enumerable.Range(0, before.Count).FirstOrDefault(IsMoved, -1);
        if (moved >= 0)
        {
            var message = $"a spare gate such as \"{before[spare].Name}\" is a dependent, "
                + $"and no equivalent tree keeps \"{before[moved].Name}\" dormant at the same times";
            tree.Diagnostics.Error(Codes.NoEquivalent, message, before[spare].Span);
        }

        bool IsMoved(int index) =>
            before[index] is { IsBasicEvent: true, Dormancy.IsOne: false } && before.SpareModules.RootOf(index) != after.SpareModules.RootOf(index);
    }
}
