namespace GalileoTools.Model;

/// <summary>Two events that can be due to fail in the same instant, of which Storm always fails <paramref name="Dependent"/> first.</summary>
internal readonly record struct MissedRace(int Dependent, int Rival, bool DependsOnLineOrder);

/// <summary>Finds the races that Storm's conflict analysis overlooks.</summary>
/// <remarks>
/// Storm splits each dependency into one for each dependent, and compares each with those after it only up to the first harmless one.
/// So it explores a dependency only if a direct neighbour in its list is explored too.
/// </remarks>
internal static class MissedRaces
{
    /// <summary>Stands in Storm's list for a dependency that fails an event of its own making.</summary>
    private const int Hidden = -1;

    /// <summary>At most one race for each group of events that can fail in one instant.</summary>
    public static List<MissedRace> Find(FaultTree tree)
    {
        if (!tree.Elements.Any(element => element.Kind is ElementKind.Dependency || element.FailsAtStart())
            || !tree.Elements.Any(element => element.Kind is >= ElementKind.Pand and not ElementKind.Dependency))
        {
            return [];
        }

        var sensitivity = new OrderSensitivity(tree);
        var list = StormsList(tree, sensitivity);
        var instant = Instants(tree);
        List<MissedRace> races = [];
        var racing = list.Index().Where(entry => entry.Item.Dependent != Hidden && sensitivity.MayRace(entry.Item.Dependent));
        foreach (var group in racing.GroupBy(entry => instant[entry.Item.Dependent]))
        {
            foreach (var (_, (dependent, isExplored, isWritten)) in group.Where(entry => !IsExploredWithNeighbour(entry.Index)).Take(1))
            {
                var rivals = group.Select(entry => entry.Item.Dependent).Where(rival => rival != dependent);
                races.AddRange(rivals.Take(1).Select(rival => new MissedRace(dependent, rival, isExplored && isWritten)));
            }
        }

        return races;

        bool IsExploredWithNeighbour(int place) =>
            list[place].IsExplored && ((place > 0 && list[place - 1].IsExplored) || (place + 1 < list.Count && list[place + 1].IsExplored));
    }

    /// <summary>The coins of <c>prob=</c> events, then the written dependencies, then those that start all failures at time 0.</summary>
    private static List<(int Dependent, bool IsExplored, bool IsWritten)> StormsList(FaultTree tree, OrderSensitivity sensitivity)
    {
        List<(int, bool, bool)> list = [], starts = [];
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            if (element.FailsAtStart())
            {
                var isCertain = element.Distribution is Distribution.Probability { Chance.IsOne: true };
                starts.Add((isCertain ? index : Hidden, sensitivity.IsExplored(index), false));
                list.AddRange(isCertain ? [] : [(index, sensitivity.IsExplored(index), false)]);
            }
            else if (element.Kind is ElementKind.Dependency && !element.Probability.IsZero)
            {
                var dependents = element.Inputs[1..];
                list.AddRange(element.Probability.IsOne || dependents.Length < 2 ? [] : [(Hidden, dependents.Any(sensitivity.IsExplored), true)]);
                list.AddRange(dependents.Select(dependent => (dependent, sensitivity.IsExplored(dependent), true)));
            }
        }

        list.AddRange(starts.Count > 1 ? starts : []);
        return list;
    }

    /// <summary>Numbers the elements so that those which one failure can bring down together get the same number.</summary>
    private static int[] Instants(FaultTree tree)
    {
        var all = Enumerable.Range(0, tree.Count);
        var isInvolved = Descendants.Of(tree, all.Where(index => tree[index].Kind is ElementKind.Dependency || tree[index].FailsAtStart()));
        var instant = new int[tree.Count];
        Flood(all.Where(index => tree[index].FailsAtStart()), -1);
        foreach (var element in all.Where(index => isInvolved[index] && instant[index] == 0))
        {
            Flood([element], element + 1);
        }

        return instant;

        void Flood(IEnumerable<int> seeds, int number)
        {
            var pending = new Stack<int>(seeds);
            while (pending.TryPop(out var element))
            {
                if (isInvolved[element] && instant[element] == 0)
                {
                    instant[element] = number;
                    foreach (var neighbour in tree[element].Inputs.Concat(tree.Users[element]))
                    {
                        pending.Push(neighbour);
                    }
                }
            }
        }
    }
}
