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
        if (SeparateCauses.Apply(tree) is { } untied)
        {
            tree = ConstantFolding.Apply(untied) ?? untied;
        }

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
        var shortened = tree.Elements.Select(element => IsLong(element) ? element with { Inputs = element.Inputs[..2] } : element);
        return tree.With([.. shortened, .. further], tree.Top);

        static bool IsLong(Element element) =>
            element is { Inputs.Length: > 2 } and ({ Kind: ElementKind.Seq } or { Kind: ElementKind.Dependency, Probability.IsOne: true });
    }

    /// <summary>Merges each AND or OR into its only user, where that is of the same kind.</summary>
    private static FaultTree Flattened(FaultTree tree)
    {
        var kept = Enumerable.Range(0, tree.Count).Where(index => !IsMerged(index)).ToList();
        return kept.Count == tree.Count ? tree : tree.Subtree(kept, tree.Top, gate => tree[gate].Inputs.Any(IsMerged) ? Widened(gate) : tree[gate]);

        bool IsMerged(int index) => index != tree.Top && tree[index].Kind is ElementKind.And or ElementKind.Or
            && tree.Users[index] is [var user] && tree[user].Kind == tree[index].Kind;

        Element Widened(int gate)
        {
            var inputs = new List<int>();
            for (var pending = new Stack<int>(tree[gate].Inputs.Reverse()); pending.TryPop(out var input);)
            {
                if (IsMerged(input))
                {
                    pending.PushAll(tree[input].Inputs.Reverse());
                    continue;
                }

                inputs.Add(input);
            }

            return tree[gate] with { Inputs = [.. inputs.Distinct()] };
        }
    }
}
