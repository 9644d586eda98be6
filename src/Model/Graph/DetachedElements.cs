namespace GalileoTools.Model;

/// <summary>Elements that lie in no spare module, but are connected to a spare gate that lies in one.</summary>
/// <remarks>They are always active. Yet connecting one to the top event, or making it the top event, would wake that spare gate.</remarks>
internal static class DetachedElements
{
    public static bool[] In(FaultTree tree)
    {
        var sleepers = Enumerable.Range(0, tree.Count)
            .Where(index => tree[index].Kind is ElementKind.Spare && !tree.SpareModules.IsAlwaysActive(index));
        return Reachable.From(
            tree,
            sleepers.SelectMany(spare => JoiningParents(tree, spare)).Where(IsLoose),
            element => JoiningParents(tree, element).Concat(tree[element].Inputs).Where(IsLoose));

        bool IsLoose(int element) => tree[element].Kind is not ElementKind.Spare && tree.SpareModules.IsAlwaysActive(element);
    }

    /// <summary>The gates that tie the element into their own spare module.</summary>
    public static IEnumerable<int> JoiningParents(FaultTree tree, int element) =>
        tree.Users[element].Where(user => tree[user].Kind.IsGate() && tree[user].Kind is not ElementKind.Spare);
}
