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
        var dependencies = tree.Where(index => tree[index].Kind is ElementKind.Dependency);
        var dependents = dependencies.SelectMany(index => tree[index].Inputs.Skip(1))
            .Where(index => !tree[index].IsBasicEvent || (tree.IsDftCalc && tree[index].Distribution is Distribution.Erlang) || tree.SpellingOf(index).Chance is not null)
            .Distinct().ToList();
        if (dependents.Count == 0)
        {
            return;
        }

        var before = tree.Close();
        Dictionary<int, int> forced = [];
        foreach (var dependent in before.IsRepairable ? dependents.Where(index => !tree[index].IsBasicEvent) : dependents)
        {
            forced[dependent] = tree.AddNeverFailing(tree[dependent], "_forced");
            tree.Replace(dependent, ElementKind.Or, [tree.Move(dependent, "_own"), forced[dependent]]);
        }

        foreach (var index in dependencies)
        {
            var inputs = tree[index].Inputs;
            tree[index] = tree[index] with { Inputs = [inputs[0], .. inputs.Skip(1).Select(input => forced.GetValueOrDefault(input, input))] };
        }

        RefuseJoinedModules(tree, before, dependents);
    }

    /// <summary>A spare gate keeps the gates above it apart, and the OR in its place does not.</summary>
    private static void RefuseJoinedModules(OpenTree tree, FaultTree before, List<int> dependents)
    {
        var spare = dependents.FirstOrDefault(index => before[index].Kind is ElementKind.Spare, -1);
        if (spare < 0)
        {
            return;
        }

        var after = tree.Close();
        var moved = Enumerable.Range(0, before.Count).FirstOrDefault(
            index => before[index].IsBasicEvent && before.SpareModules.RootOf(index) != after.SpareModules.RootOf(index) && !before[index].Dormancy.IsOne, -1);
        if (moved >= 0)
        {
            var message = $"a spare gate such as \"{before[spare].Name}\" is a dependent, and no equivalent tree keeps \"{before[moved].Name}\" dormant at the same times";
            tree.Diagnostics.Error(Codes.NoEquivalent, message, before[spare].Span);
        }
    }
}
