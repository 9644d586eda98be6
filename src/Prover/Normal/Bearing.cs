namespace GalileoTools.Prover;

internal static class Bearing
{
    /// <summary>The elements that can bear on when the top event fails, in the order of the file.</summary>
    /// <remarks>
    /// Beside its inputs, these bear on an element: the dependencies that fail it, the restrictions above it,
    /// the spare gates that wake its module, and those that compete with it for a spare.
    /// </remarks>
    public static List<int> OnTop(FaultTree tree)
    {
        var restricted = Cones.Restricted(tree);
        var found = new bool[tree.Count];
        var climbed = new bool[tree.Count];
        var claimed = new bool[tree.Count];
        var pending = new Stack<int>([tree.Top]);
        while (pending.TryPop(out var index))
        {
            if (found[index])
            {
                continue;
            }

            found[index] = true;
            var element = tree[index];
            foreach (var input in element.Inputs)
            {
                pending.Push(input);
                AddClaimants(element.Kind is ElementKind.Spare ? input : -1);
            }

            AddClaimants(tree.SpareModules.RootOf(index));
            if (element.IsBasicEvent)
            {
                AddUsers(index, user => user.Kind is ElementKind.Maintenance || (user.Kind is ElementKind.Dependency && user.Inputs[0] != index));
                AddRestrictionsAbove(index);
            }
        }

        return [.. Enumerable.Range(0, tree.Count).Where(index => found[index])];

        void AddUsers(int element, Func<Element, bool> bears)
        {
            foreach (var user in tree.Users[element].Where(user => bears(tree[user])))
            {
                pending.Push(user);
            }
        }

        void AddClaimants(int spare)
        {
            if (spare >= 0 && !claimed[spare])
            {
                claimed[spare] = true;
                AddUsers(spare, user => user.Kind is ElementKind.Spare);
            }
        }

        void AddRestrictionsAbove(int basicEvent)
        {
            for (var above = restricted[basicEvent] ? new Stack<int>([basicEvent]) : null; above is not null && above.TryPop(out var element);)
            {
                AddUsers(element, user => user.Kind.IsRestriction());
                foreach (var user in tree.Users[element].Where(user => restricted[user] && !climbed[user]))
                {
                    climbed[user] = true;
                    above.Push(user);
                }
            }
        }
    }
}
