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
        var restricted = tree.BelowRestrictions();
        var found = new bool[tree.Count];
        var climbed = new HashSet<int>();
        var claimed = new HashSet<int>();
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
            }

            if (element.IsBasicEvent && restricted[index])
            {
                AddRestrictionsAbove(index);
            }
        }

        return [.. Enumerable.Range(0, tree.Count).Where(index => found[index])];

        void AddUsers(int element, Func<Element, bool> bears) => pending.PushAll(tree.Users[element].Where(user => bears(tree[user])));

        void AddClaimants(int spare)
        {
            if (spare >= 0 && claimed.Add(spare))
            {
                AddUsers(spare, user => user.Kind is ElementKind.Spare);
            }
        }

        void AddRestrictionsAbove(int basicEvent)
        {
            for (var above = new Stack<int>([basicEvent]); above.TryPop(out var element);)
            {
                AddUsers(element, user => user.Kind.IsRestriction());
                above.PushAll(tree.Users[element].Where(user => restricted[user]).Where(climbed.Add));
            }
        }
    }
}
