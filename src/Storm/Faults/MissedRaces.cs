namespace GalileoTools.Storm;

/// <summary>Finds the events that can be due to fail in one instant with another, and that Storm always fails first.</summary>
internal static class MissedRaces
{
    public static IEnumerable<Suspect> Find(LoadedTree tree)
    {
        if (tree.Dependencies.Length < 2)
        {
            yield break;
        }

        var instant = Instants(tree);
        foreach (var group in tree.Dependencies.Where(dependency => tree.Sensitivity.MayRace(Dependent(dependency))).GroupBy(dependency => instant[dependency]))
        {
            foreach (var dependency in group.Where(dependency => !tree.IsInConflict(dependency)))
            {
                if (group.FirstOrDefault(other => other != dependency && Dependent(other) != Dependent(dependency), -1) is var rival and >= 0)
                {
                    yield return new Suspect(Shape.MissedRace, Dependent(dependency), Dependent(rival));
                }
            }
        }

        int Dependent(int dependency) => tree[dependency].Inputs[1];
    }

    /// <summary>Numbers the dependencies so that those which one failure can set off together get the same number.</summary>
    private static int[] Instants(LoadedTree tree)
    {
        var isInvolved = Descendants.Of(tree.Tree, Enumerable.Range(0, tree.Count).Where(index => !tree[index].Kind.HasOutput()));
        var instant = new int[tree.Count];
        foreach (var dependency in tree.Dependencies)
        {
            var pending = new Stack<int>([dependency]);
            while (pending.TryPop(out var element))
            {
                if (isInvolved[element] && instant[element] == 0)
                {
                    instant[element] = dependency + 1;
                    foreach (var neighbour in tree[element].Inputs.Concat(tree.Tree.Users[element]))
                    {
                        pending.Push(neighbour);
                    }
                }
            }
        }

        return instant;
    }
}
