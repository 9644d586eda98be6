namespace GalileoTools.Prover;

/// <summary>The spare modules as docs/semantics.md defines them, found without the code that the reducer uses.</summary>
internal static class PlainActivity
{
    public const int Always = -1;

    /// <summary>For each element, the input of a spare gate with which it becomes active, or <see cref="Always"/>.</summary>
    public static int[] RootsIn(FaultTree tree)
    {
        var roots = new int?[tree.Count];
        var spareInputs = tree.Elements.Where(element => element.Kind is ElementKind.Spare).SelectMany(spare => spare.Inputs).ToList();
        foreach (var start in spareInputs.Count == 0 ? [] : spareInputs.Prepend(tree.Top))
        {
            var pending = new Stack<int>([start]);
            while (pending.TryPop(out var element))
            {
                if (roots[element] is null && tree[element].Kind is not ElementKind.Spare)
                {
                    pending.PushAll(tree[element].Inputs);
                    pending.PushAll(tree.Users[element].Where(user => tree[user].Kind.IsGate() && tree[user].Kind is not ElementKind.Spare));
                }

                roots[element] ??= start == tree.Top ? Always : start;
            }
        }

        return Array.ConvertAll(roots, root => root ?? Always);
    }
}
