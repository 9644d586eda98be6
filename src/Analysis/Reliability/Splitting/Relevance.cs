namespace GalileoTools.Analysis.Reliability;

/// <summary>Leaves out the elements that cannot bear on the top event, since they would tie independent modules together.</summary>
internal static class Relevance
{
    /// <summary>The relevant elements, in the order of the file, with each FDEP split by its relevant dependents.</summary>
    public static FaultTree Prune(FaultTree tree)
    {
        var isRelevant = Mark(tree);
        var elements = new List<Element>();
        var places = new int[tree.Count];
        foreach (var (index, element) in tree.Elements.Index().Where(entry => isRelevant[entry.Index]))
        {
            places[index] = elements.Count;
            if (element is { Kind: ElementKind.Dependency, Probability.IsOne: true, Inputs.Length: > 2 })
            {
                elements.AddRange(
                    from dependent in element.Inputs.Skip(1).Distinct()
                    where isRelevant[dependent]
                    select element with { Name = $"{element.Name} (to {tree[dependent].Name})", Inputs = [element.Inputs[0], dependent] });
            }
            else
            {
                elements.Add(element);
            }
        }

        // A gate that reaches no top can still decide what is dormant, by connecting its inputs.
        var pruned = tree.With([.. elements.Select(element => element.Renumber(input => places[input]))], places[tree.Top]);
        var keepsSpareModules = Enumerable.Range(0, tree.Count).All(element =>
            !isRelevant[element] || !tree[element].Kind.HasOutput()
            || pruned.SpareModules.RootOf(places[element]) == (tree.SpareModules.RootOf(element) is var root and >= 0 ? places[root] : -1));
        return keepsSpareModules ? pruned : tree;
    }

    private static bool[] Mark(FaultTree tree)
    {
        var isRestricted = Descendants.Of(tree, Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind.IsRestriction()));
        return Reachable.From(tree, [tree.Top], BearingOn);

        IEnumerable<int> BearingOn(int index)
        {
            var element = tree[index];
            var inputs = element is { Kind: ElementKind.Dependency, Probability.IsOne: true } ? element.Inputs[..1] : element.Inputs;
            var users = tree.Users[index].Where(user => isRestricted[user] || tree[user].Kind is ElementKind.Spare || Fails(tree[user], index));
            return tree.SpareModules.RootOf(index) is var root and >= 0 ? [.. inputs, .. users, root] : inputs.Concat(users);
        }

        // A dependency bears on its dependents, not on its trigger.
        static bool Fails(Element user, int input) =>
            user.Kind is ElementKind.Dependency && (user.Inputs[0] != input || user.Inputs.LastIndexOf(input) > 0);
    }
}
