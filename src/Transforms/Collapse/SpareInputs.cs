using GalileoTools.Model;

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

            var isRoot = element == replacement.Root;
            if (!isRoot && tree[element].Kind is ElementKind.Spare)
            {
                continue;
            }

            foreach (var neighbour in tree.Users[element].Where(user => tree[user].Kind.IsGate()).Concat(isRoot ? [] : tree[element].Inputs).Where(seen.Add))
            {
                pending.Push(neighbour);
            }
        }

        return true;
    }
}
