using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Looks for a shortest order of failures after which just one of two trees has failed, however races go.</summary>
/// <remarks>Trees with equal distributions can have such an order too, so it only explains a difference that has been shown otherwise.</remarks>
/// <param name="events">The names of the events that may fail.</param>
/// <param name="module">The name that is reported when time runs out.</param>
/// <param name="budget">Its limit on states holds for the nodes of a decision diagram.</param>
internal sealed class FailureOrders(List<string> events, string module, Budget budget)
{
    private const long MostWork = 200_000_000;

    /// <summary>Over the events that are the same in both trees. Null if there is none, or the search is too large.</summary>
    public static FailureOrder? Shortest(FaultTree first, FaultTree second, Budget budget)
    {
        try
        {
            var search = new FailureOrders(Comparable(Events(first), Events(second)), first.TopEvent, budget);
            var atStart = new StartEvents(first, second);
            if (BooleanForms(first, second) is { } plain)
            {
                return search.ByDiagram(plain) is { } set ? atStart.PutFirst(set) : null;
            }

            return search.BySearch(new PairedRuns(first, second, MostWork), MostWork).Order is { } order && atStart.CanHappen(order) ? order : null;
        }
        catch (Exception failure) when (failure is NodeLimitException or BudgetExceededException or RefusalException)
        {
            return null;
        }
    }

    /// <summary>The normal forms of the two trees, if nothing dynamic is left in either.</summary>
    public static FaultTree[]? BooleanForms(FaultTree first, FaultTree second) =>
        NormalForm.Of(first) is var left && IsBoolean(left) && NormalForm.Of(second) is var right && IsBoolean(right) ? [left, right] : null;

    /// <summary>The fewest true variables on a path of the exclusive or of the two functions. Null if they are the same function.</summary>
    public FailureOrder? ByDiagram(FaultTree[] trees)
    {
        var bdd = new Bdd(budget.MaxStates, () => budget.Check(module));
        var names = new OrderedDictionary<string, int>();
        var allowed = events.ToHashSet();
        var functions = Array.ConvertAll(trees, tree => new StaticView(tree).Function(bdd, element =>
        {
            names.TryAdd(element.Name, 0, out var variable);
            return allowed.Contains(element.Name) && !element.Distribution.NeverFails ? bdd.Variable(variable) : Bdd.False;
        }));
        return Enumerable.Range(0, 2).Select(failing => Fewest(bdd.And(functions[failing], Bdd.Not(functions[1 - failing])), failing == 0))
            .MinBy(order => order?.Events.Length ?? int.MaxValue);

        FailureOrder? Fewest(int function, bool failsFirst)
        {
            var cost = new Dictionary<int, int> { [Bdd.True] = 0, [Bdd.False] = int.MaxValue / 2 };
            bdd.BottomUp(function).ForEach(node => cost[node] = Math.Min(cost[bdd.Low(node)], cost[bdd.High(node)] + 1));
            var failed = bdd.TrueOnPath(function, node => cost[bdd.Low(node)] != cost[node]).Select(variable => names.GetAt(variable).Key);
            return function == Bdd.False ? null : new FailureOrder([.. failed], failsFirst);
        }
    }

    /// <summary>Breadth first over the states that the trees may be in.</summary>
    /// <returns>The order, if one is found; and whether all orders were tried, and in each the trees failed and their events aged alike.</returns>
    public (FailureOrder? Order, bool AreAlike) BySearch(PairedRuns runs, long mostWork)
    {
        var seen = new HashSet<PairedStates> { runs.Start };
        var pending = new Queue<(PairedStates, ImmutableStack<string>)>([(runs.Start, [])]);
        if (runs.Difference(runs.Start, []) is { } atOnce)
        {
            return (atOnce, false);
        }

        var areAlike = true;
        while (pending.TryDequeue(out var step))
        {
            var (states, order) = step;
            budget.Check(module);
            areAlike = areAlike && runs.FailAlike(states) && events.TrueForAll(name => runs.AgeAlike(states, name));
            foreach (var name in events)
            {
                if (runs.Work > mostWork)
                {
                    return (null, false);
                }

                if (runs.After(states, name) is { } next && seen.Add(next))
                {
                    if (runs.Difference(next, order.Push(name).Reverse()) is { } found)
                    {
                        return (found, false);
                    }

                    pending.Enqueue((next, order.Push(name)));
                }
            }
        }

        return (null, areAlike);
    }

    private static HashSet<(string Name, Distribution)> Events(FaultTree tree) =>
        [.. tree.Elements.Where(PairedRuns.FailsByItself).Select(element => (element.Name, element.Distribution))];

    /// <summary>An event that one tree lacks may be hidden in a merged or renamed one, unless that tree has no event of its own.</summary>
    private static List<string> Comparable(HashSet<(string Name, Distribution)> left, HashSet<(string Name, Distribution)> right) =>
        [.. (left.IsSubsetOf(right) || right.IsSubsetOf(left) ? left.Union(right) : left.Intersect(right)).Select(each => each.Name)];

    private static bool IsBoolean(FaultTree tree) =>
        NormalForm.FailsForGood(tree) && !tree.Elements.Any(element => element.Kind.IsDynamic() || element.Distribution == ConstantFolding.Failed);
}
