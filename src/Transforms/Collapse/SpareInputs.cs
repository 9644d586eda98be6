namespace GalileoTools.Transforms;

internal static class SpareInputs
{
    /// <summary>Whether no parent of the replaced root is connected to an input of a spare gate, so that joining or parting them wakes nothing.</summary>
    public static bool AreApart(FaultTree tree, Replacement replacement)
    {
        HashSet<int> seen = [replacement.Root];
        var pending = new Stack<int>([replacement.Root]);
        while (pending.TryPop(out var element))
        {
            if (tree.Users[element].Any(user => tree[user].Kind is ElementKind.Spare))
            {
                return false;
            }

            // A spare gate connects nothing, but another of its parents may claim it for a dormant module once it is parted from the top.
            var inputs = element == replacement.Root || tree[element].Kind is ElementKind.Spare ? [] : tree[element].Inputs;
            foreach (var neighbour in DetachedElements.JoiningParents(tree, element).Concat(inputs).Where(seen.Add))
            {
                pending.Push(neighbour);
            }
        }

        return true;
    }
}
