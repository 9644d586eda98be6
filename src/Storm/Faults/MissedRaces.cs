namespace GalileoTools.Storm;

/// <summary>Finds the events that can be due to fail in one instant with another, and that Storm always fails first.</summary>
internal static class MissedRaces
{
    public static IEnumerable<Suspect> Find(LoadedTree tree)
    {
        if (tree.Dependencies.Length < 2)
        {
            return [];
        }

        var instant = Instants(tree);
        return from alike in tree.Dependencies.Where(each => tree.Sensitivity.MayRace(Dependent(each))).GroupBy(each => instant[each])
               from dependency in alike
               where !tree.IsInConflict(dependency)
               from rival in alike.Where(other => Dependent(other) != Dependent(dependency)).Take(1)
               select new Suspect(Shape.MissedRace, Dependent(dependency), Dependent(rival));

        int Dependent(int dependency) => tree[dependency].Inputs[1];
    }

    /// <summary>Numbers the dependencies so that those which one failure can set off together get the same number.</summary>
    private static int[] Instants(LoadedTree tree)
    {
        var isInvolved = Descendants.Of(tree.Tree, Enumerable.Range(0, tree.Count).Where(index => !tree[index].Kind.HasOutput()));
        var instant = new int[tree.Count];
        foreach (var dependency in tree.Dependencies.Where(dependency => instant[dependency] == 0))
        {
            PostOrder.From([dependency], Neighbours).ForEach(element => instant[element] = dependency + 1);
        }

        return instant;

        IEnumerable<int> Neighbours(int element) => tree[element].Inputs.Concat(tree.Tree.Users[element]).Where(next => isInvolved[next]);
    }
}
