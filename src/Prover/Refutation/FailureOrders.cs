using GalileoTools.Diagrams;
using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>Looks for a shortest order of failures after which just one of two trees has failed, however races go.</summary>
/// <remarks>Trees with equal distributions can have such an order too, so it only explains a difference that has been shown otherwise.</remarks>
internal sealed class FailureOrders(FaultTree first, FaultTree second, Budget budget)
{
    private const long MostWork = 100_000_000;
    private const int MostOutcomes = 256;

    private readonly FaultTree[] _trees = [first, second];
    private readonly List<string> _events = Comparable(Events(first), Events(second));

    public FailureOrder? Shortest()
    {
        try
        {
            var plain = Array.ConvertAll(_trees, NormalForm.Of);
            return Array.TrueForAll(plain, IsBoolean) ? ByDiagram(plain) : BySearch();
        }
        catch (Exception failure) when (failure is NodeLimitException or BudgetExceededException or RefusalException)
        {
            return null;
        }
    }

    private static HashSet<(string Name, Distribution)> Events(FaultTree tree) =>
        [.. tree.Elements.Where(FailsByItself).Select(element => (element.Name, element.Distribution))];

    private static bool FailsByItself(Element element) => element.IsBasicEvent && !element.Distribution.NeverFails;

    /// <summary>An event that one tree lacks may be hidden in a merged or renamed one, unless that tree has no event of its own.</summary>
    private static List<string> Comparable(HashSet<(string Name, Distribution)> left, HashSet<(string Name, Distribution)> right) =>
        [.. (left.IsSubsetOf(right) || right.IsSubsetOf(left) ? left.Union(right) : left.Intersect(right)).Select(each => each.Name)];

    private static bool IsBoolean(FaultTree tree) =>
        NormalForm.FailsForGood(tree) && !tree.Elements.Any(element => element.Kind.IsDynamic() || element.Distribution == ConstantFolding.Failed);

    /// <summary>The fewest true variables on a path of the exclusive or of the two functions.</summary>
    private FailureOrder? ByDiagram(FaultTree[] trees)
    {
        var bdd = new Bdd(budget.MaxStates, () => budget.Check(trees[0].TopEvent));
        var names = new OrderedDictionary<string, int>();
        var allowed = _events.ToHashSet();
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
            var events = bdd.TrueOnPath(function, node => cost[bdd.Low(node)] != cost[node]).Select(variable => names.GetAt(variable).Key);
            return function == Bdd.False ? null : new FailureOrder([.. events], failsFirst);
        }
    }

    /// <summary>Breadth first over the states that each tree may be in. An event with a chance at time 0 is made to fail like any other.</summary>
    private FailureOrder? BySearch()
    {
        var steppers = Array.ConvertAll(_trees, tree => new Stepper(tree.WithEach(element =>
            element.Distribution is Distribution.Probability { NeverFails: false, Chance.IsOne: false }
                ? element with { Distribution = new Distribution.Exponential(1), Dormancy = 1 }
                : element)));
        var sets = EqualityComparer<HashSet<TreeState>[]>.Create(
            (a, b) => a![0].SetEquals(b![0]) && a[1].SetEquals(b[1]),
            pair => HashCode.Combine(Hash(pair[0]), Hash(pair[1])));
        var start = Array.ConvertAll(steppers, stepper => Settle(stepper, [stepper.Initial]));
        var seen = new HashSet<HashSet<TreeState>[]>([start], sets);
        var pending = new Queue<(HashSet<TreeState>[], ImmutableStack<string>)>([(start, [])]);
        if (Verdict(start, []) is { } atOnce)
        {
            return atOnce;
        }

        for (var work = 0L; work < MostWork && pending.TryDequeue(out var step);)
        {
            var (states, order) = step;
            budget.Check(_trees[0].TopEvent);
            foreach (var name in _events)
            {
                HashSet<TreeState>?[] next = [After(0, states[0], name), After(1, states[1], name)];
                work += next[0] == states[0] && next[1] == states[1] ? 10 : 200 + _trees[0].Count + _trees[1].Count;
                if (next is [{ } left, { } right] && seen.Add([left, right]))
                {
                    if (Verdict([left, right], order.Push(name)) is { } found)
                    {
                        return found;
                    }

                    pending.Enqueue(([left, right], order.Push(name)));
                }
            }
        }

        return null;

        static int Hash(HashSet<TreeState> states) => states.Aggregate(0, (hash, state) => hash ^ state.GetHashCode());

        FailureOrder? Verdict(HashSet<TreeState>[] states, ImmutableStack<string> order) => Enumerable.Range(0, 2)
            .Where(side => states[side].All(steppers[side].TopHasFailed) && !states[1 - side].Any(steppers[1 - side].TopHasFailed))
            .Select(side => new FailureOrder([.. order.Reverse()], side == 0)).FirstOrDefault();

        // Null if the event cannot fail now; the same states if it is absent or can no longer matter.
        HashSet<TreeState>? After(int side, HashSet<TreeState> states, string name)
        {
            var stepper = steppers[side];
            var index = _trees[side].IndexOf(name);
            if (index < 0 || !FailsByItself(_trees[side][index]) || !states.Any(state => stepper.IsUndecided(state, index)))
            {
                return states;
            }

            var next = states.Select(state => stepper.IsUndecided(state, index) ? Failing(state) : state).ToList();
            return next.Contains(null) ? null : Settle(stepper, next!);

            TreeState? Failing(TreeState state) => stepper.IsAgeing(state, index) ? stepper.Fail(state, index) : null;
        }
    }

    /// <summary>All states in which time can pass next, whatever the order of dependencies and the fall of their coins.</summary>
    private static HashSet<TreeState> Settle(Stepper stepper, IEnumerable<TreeState> states)
    {
        var stable = new HashSet<TreeState>();
        var seen = new HashSet<TreeState>();
        var pending = new Stack<TreeState>(states);
        while (pending.TryPop(out var next))
        {
            var state = stepper.Forget(next);
            if (!seen.Add(state))
            {
                continue;
            }

            var firings = seen.Count <= MostOutcomes
                ? stepper.Pending(state)
                : throw new BudgetExceededException("too many dependencies fire at once");
            pending.PushAll(firings.SelectMany(firing => new[] { firing.Hit, firing.Miss }).OfType<TreeState>());
            if (firings.Count == 0)
            {
                stable.Add(state);
            }
        }

        return stable;
    }
}
