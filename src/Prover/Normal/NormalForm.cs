namespace GalileoTools.Prover;

/// <summary>Brings a tree into a plainer form that behaves alike at every moment, for any distributions and however races are decided.</summary>
internal static class NormalForm
{
    public static FaultTree Of(FaultTree tree)
    {
        tree = InPairs(tree);
        if (!FailsForGood(tree))
        {
            return new TreeRevision(tree).Finish(tree.Top) ?? tree;
        }

        tree = ConstantFolding.Apply(tree) ?? tree;
        if (DependencyUnrolling.Apply(tree) is { } gated)
        {
            tree = ConstantFolding.Apply(gated) ?? gated;
        }

        return Flattened(tree);
    }

    /// <summary>Whether no failure is ever taken back, by a repair or because it was transient.</summary>
    public static bool FailsForGood(FaultTree tree) => !tree.IsRepairable && !tree.Elements.Any(element => element.Details.IsTransient);

    /// <summary>One FDEP for each dependent, and one SEQ for each two neighbours.</summary>
    public static FaultTree InPairs(FaultTree tree)
    {
        if (!tree.Elements.Any(IsLong))
        {
            return tree;
        }

        var names = new FreshNames(tree.Elements.Select(element => element.Name));
        var further = tree.Elements.Where(IsLong).SelectMany(element => Enumerable.Range(2, element.Inputs.Length - 2).Select(place => element with
        {
            Name = names.Take(element.Name),
            Inputs = [element.Inputs[element.Kind is ElementKind.Seq ? place - 1 : 0], element.Inputs[place]],
        }));
        return tree.With([.. tree.Elements.Select(element => IsLong(element) ? element with { Inputs = element.Inputs[..2] } : element), .. further], tree.Top);

        static bool IsLong(Element element) =>
            element is { Inputs.Length: > 2 } and ({ Kind: ElementKind.Seq } or { Kind: ElementKind.Dependency, Probability.IsOne: true });
    }

    /// <summary>Merges each AND or OR into its only user, where that is of the same kind.</summary>
    private static FaultTree Flattened(FaultTree tree)
    {
        var kept = Enumerable.Range(0, tree.Count).Where(index => !IsMerged(index)).ToList();
        if (kept.Count == tree.Count)
        {
            return tree;
        }

        var elements = tree.Elements.ToBuilder();
        foreach (var gate in kept.Where(index => tree[index].Inputs.Any(IsMerged)))
        {
            var inputs = new List<int>();
            var pending = new Stack<int>(tree[gate].Inputs.Reverse());
            while (pending.TryPop(out var input))
            {
                inputs.AddRange(IsMerged(input) ? [] : [input]);
                foreach (var inner in IsMerged(input) ? tree[input].Inputs.Reverse() : [])
                {
                    pending.Push(inner);
                }
            }

            elements[gate] = tree[gate] with { Inputs = [.. inputs.Distinct()] };
        }

        return tree.With(elements.DrainToImmutable(), tree.Top).Subtree(kept, tree.Top);

        bool IsMerged(int index) =>
            index != tree.Top && tree[index].Kind is ElementKind.And or ElementKind.Or && tree.Users[index] is [var user] && tree[user].Kind == tree[index].Kind;
    }
}
