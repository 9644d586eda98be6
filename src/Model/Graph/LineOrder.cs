namespace GalileoTools.Model;

/// <summary>The order in which elements are written. Applied to its own result, it changes nothing.</summary>
internal static class LineOrder
{
    /// <summary>The tree as it is read back.</summary>
    public static FaultTree Applied(FaultTree tree) => tree.Subtree([.. Sections(tree).SelectMany(section => section)], tree.Top);

    /// <summary>
    /// The gates from the top down, then the dependencies, restrictions and maintenance, each in the tree's order,
    /// then the basic events as a depth-first walk meets them.
    /// </summary>
    public static List<int>[] Sections(FaultTree tree)
    {
        List<int> gates = [], dependencies = [], others = [], events = [];
        var isInput = new bool[tree.Count];
        for (var index = 0; index < tree.Count; index++)
        {
            var kind = tree[index].Kind;
            if (!kind.HasOutput())
            {
                (kind is ElementKind.Dependency ? dependencies : others).Add(index);
                continue;
            }

            foreach (var input in tree[index].Inputs)
            {
                isInput[input] = true;
            }
        }

        var isListed = new bool[tree.Count];
        var pending = new Stack<int>();
        var all = Enumerable.Range(0, tree.Count);
        var unusedGates = all.Where(index => tree[index].Kind.IsGate() && !isInput[index]);
        foreach (var root in unusedGates.Prepend(tree.Top).Concat(all.Where(index => tree[index].IsBasicEvent)))
        {
            pending.Push(root);
            while (pending.TryPop(out var element))
            {
                if (!isListed[element])
                {
                    isListed[element] = true;
                    (tree[element].IsBasicEvent ? events : gates).Add(element);
                    var inputs = tree[element].Inputs;
                    for (var place = inputs.Length - 1; place >= 0; place--)
                    {
                        pending.Push(inputs[place]);
                    }
                }
            }
        }

        return [gates, dependencies, others, events];
    }
}
