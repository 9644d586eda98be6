namespace GalileoTools.Model;

/// <summary>Elements that lie in no spare module, but are connected to a spare gate that lies in one.</summary>
/// <remarks>They are always active. Yet connecting one to the top event, or making it the top event, would wake that spare gate.</remarks>
internal static class DetachedElements
{
    public static bool[] In(FaultTree tree)
    {
        var isDetached = new bool[tree.Count];
        var pending = new Stack<int>(Enumerable.Range(0, tree.Count)
            .Where(index => tree[index].Kind is ElementKind.Spare && !tree.SpareModules.IsAlwaysActive(index))
            .SelectMany(spare => JoiningParents(tree, spare)));
        while (pending.TryPop(out var element))
        {
            if (isDetached[element] || tree[element].Kind is ElementKind.Spare || !tree.SpareModules.IsAlwaysActive(element))
            {
                continue;
            }

            isDetached[element] = true;
            foreach (var neighbour in JoiningParents(tree, element).Concat(tree[element].Inputs))
            {
                pending.Push(neighbour);
            }
        }

        return isDetached;
    }

    /// <summary>The gates that tie the element into their own spare module.</summary>
    public static IEnumerable<int> JoiningParents(FaultTree tree, int element) =>
        tree.Users[element].Where(user => tree[user].Kind.IsGate() && tree[user].Kind is not ElementKind.Spare);
}
