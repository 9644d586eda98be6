namespace GalileoTools.DftCalc;

/// <summary>Leaves out what does not bear on the top event. DFTCalc keeps every gate without a parent active, and the spares below it.</summary>
/// <remarks>Static gates and ordinary events that touch no spare do no harm, and stay. So does everything in a repairable tree.</remarks>
internal static class IdleElements
{
    public static void WithoutIdleElements(this TreeEditor editor)
    {
        var tree = editor.Tree;
        if (tree.IsRepairable)
        {
            return;
        }

        var matters = Mattering(tree);
        var isBelowSpare = Descendants.OfKinds(tree, kind => kind is ElementKind.Spare);
        var stays = new bool[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            var isHarmless = IsPlain(tree[index]) && IsApartFromSpares(index)
                && tree[index].Inputs.All(input => stays[input] && IsApartFromSpares(input));
            stays[index] = matters[index] || isHarmless;
        }

        editor.Replace(
            element => element.Kind is ElementKind.Dependency,
            dependency => dependency with { Inputs = [dependency.Inputs[0], .. dependency.Inputs.Skip(1).Where(dependent => matters[dependent])] });
        editor.Remove([.. Enumerable.Range(0, tree.Count).Where(index => !stays[index])]);

        bool IsApartFromSpares(int index) => !isBelowSpare[index] && tree.SpareModules.IsAlwaysActive(index);
    }

    private static bool IsPlain(Element element) => element.Kind.IsStaticGate()
        || element is { IsBasicEvent: true, Distribution: Distribution.Exponential or Distribution.Erlang or { NeverFails: true } };

    /// <summary>Marks the causes of the top event, the dependencies that fail one, and the restrictions that may hold one back.</summary>
    private static bool[] Mattering(FaultTree tree)
    {
        var isCause = Causes.Of(tree, [tree.Top]);
        var all = Enumerable.Range(0, tree.Count);
        var holdsCause = Reachable.From(tree, all.Where(index => isCause[index]), element => tree.Users[element]);
        var matters = Causes.Of(tree, all.Where(index => tree[index].Kind.IsRestriction() && holdsCause[index]).Append(tree.Top));
        foreach (var index in all.Where(index => tree[index].Kind is ElementKind.Dependency))
        {
            matters[index] = tree[index].Inputs.Skip(1).Any(dependent => matters[dependent]);
        }

        return matters;
    }
}
