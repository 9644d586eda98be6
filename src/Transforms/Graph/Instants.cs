namespace GalileoTools.Transforms;

/// <summary>Finds the dynamic gates and restrictions that cannot tell the steps of an instant apart, and those where dependents may race.</summary>
/// <remarks>
/// An instant begins with one event that fails by itself, or at time 0, and goes on with the dependents that this sets off.
/// Unless something tells their order, every order ends in the same state, but for what can no longer count.
/// </remarks>
internal sealed class Instants(WorkingGraph graph)
{
    private readonly Dictionary<Node, bool> _mayWait = [];

    /// <summary>Sets <see cref="Traits.Blind"/> and <see cref="Traits.Racing"/>.</summary>
    public static void Survey(FaultTree tree, WorkingGraph graph)
    {
        var hasDependencies = graph.Ingredients.HasFlag(Ingredients.Dependency);
        if (!hasDependencies && !tree.Elements.Any(element => element.FailsAtStart()))
        {
            return;
        }

        // A transient event makes the top event tell the order of all below it.
        var hasTransients = tree.Elements.Any(element => element.Details.IsTransient);
        var instants = hasDependencies && !tree.SimultaneousDependencies && !hasTransients ? new Instants(graph) : null;
        var forced = new (Node? One, bool HasMore)[tree.Count];
        foreach (var node in tree.BottomUp.Select(index => graph[index]))
        {
            ref var below = ref forced[node.Id];
            below.One = IsForced(node) ? node : null;
            foreach (var (one, hasMore) in node.Inputs.Select(input => forced[input.Id]))
            {
                below.One ??= one;
                below.HasMore |= hasMore || (one is not null && one != below.One);
            }

            if (node.Kind.IsOrderGate() || node.Kind.IsRestriction() || node.HasSideEffects)
            {
                // One dependent alone races with nothing, but a spare gate's rival may hold another.
                var isContested = below.HasMore || (below.One is not null && (node.Kind is ElementKind.Spare || hasTransients));
                var isBlind = instants?.IsBlind(node) is true;
                node.Traits |= isBlind ? Traits.Blind : Traits.None;
                node.Traits |= isContested && !isBlind ? Traits.Racing : Traits.None;
            }
        }
    }

    /// <summary>Whether the event may fail in another step of an instant than the first.</summary>
    private static bool IsForced(Node node) => node.Forcings > 0 || node.Element.FailsAtStart();

    private static IEnumerable<Node> Triggers(Node node) => node.Forcers.Select(dependency => dependency.Inputs[0]);

    /// <summary>One of these has failed in the instant in which the node does, unless it is an event that fails by itself or has waited.</summary>
    private static IEnumerable<Node> Causes(Node node) => node.Kind switch
    {
        ElementKind.BasicEvent => Triggers(node),
        ElementKind.Pand => [node.Inputs[^1]],
        ElementKind.Por or ElementKind.Before => [node.Inputs[0]],
        ElementKind.Spare when WaitsToBeUsed(node.Inputs[^1]) => [node.Inputs[^1]],
        _ => node.Inputs,
    };

    /// <summary>A cold spare that can fail only once its one spare gate uses it. If it is the last, the gate fails with nothing else.</summary>
    private static bool WaitsToBeUsed(Node spare) =>
        spare is { IsEvent: true, Claims: 1 } && Provided(spare.Zone.IsDormant && spare.Element.Dormancy.IsZero) && Provided(!IsForced(spare));

    private bool IsBlind(Node node) => node.Kind switch
    {
        ElementKind.Pand or ElementKind.Por => FailsInDistinctInstants(node),
        ElementKind.Seq => node.Inputs.Skip(1).All(later => Provided(later.IsEvent) && Provided(!IsForced(later))),
        ElementKind.Spare => node.Inputs.All(input => Provided(input.Claims == 1) && (!input.Zone.IsWatched || ShowsOnlyItsRoot(input))),
        _ => false,
    };

    /// <summary>Whether no two inputs that the gate compares have a cause in common. Time 0 is one.</summary>
    private bool FailsInDistinctInstants(Node gate)
    {
        var sideOf = new Dictionary<Node, int>();
        int? sideOfStart = null;
        var effort = graph.SearchLimit;
        foreach (var (place, input) in gate.Inputs.Index())
        {
            var side = gate.Kind is ElementKind.Por ? Math.Min(place, 1) : place;
            if (input.Reach(Causes, effort) is not { } causes)
            {
                return false;
            }

            effort -= causes.Count;
            foreach (var cause in causes)
            {
                sideOf.TryAdd(cause, side);
                var isStartOnOneSide = !cause.Element.FailsAtStart() || (sideOfStart ??= side) == side;
                if (!Provided(sideOf[cause] == side) || !Provided(isStartOnOneSide) || !Provided(!MayWait(cause)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Whether a restriction may put a forced failure off until some later instant.</summary>
    private bool MayWait(Node node)
    {
        if (!IsForced(node) || !graph.Ingredients.HasFlag(Ingredients.Restriction))
        {
            return false;
        }

        if (!_mayWait.TryGetValue(node, out var mayWait))
        {
            mayWait = _mayWait[node] = graph.Above(node) is not { } above || above.SelectMany(each => each.Uses).Any(use => HoldsBack(use, node));
        }

        return mayWait;
    }

    /// <summary>A SEQ holds back neither its first input, nor a dependent whose only trigger is the input before.</summary>
    private static bool HoldsBack(Use use, Node forced) => use.User.Kind switch
    {
        ElementKind.Seq when use.Place == 0 => false,
        ElementKind.Seq => forced.Element.FailsAtStart() || Triggers(forced).Any(trigger => trigger != use.User.Inputs[use.Place - 1]),
        var kind => kind.IsRestriction(),
    };

    /// <summary>Whether it makes no difference, once the root of a spare module has failed, if the module was woken before.</summary>
    private bool ShowsOnlyItsRoot(Node root)
    {
        if (root.Reach(node => node.JoinedInputs, graph.SearchLimit) is not { } below)
        {
            return false;
        }

        HashSet<Node> seen = [];
        Walk.Flood(below.Where(member => member != root && IsSeenOutside(member)), seen.Add, node => node.JoinedInputs);
        var sensitive = below.Where(member => member.Zone == root.Zone && member.Element.IsSensitive).ToList();
        return Provided(sensitive.Count == root.Zone.SensitiveMembers)
            && sensitive.TrueForAll(member => Provided(!seen.Contains(member)) && Provided(!member.HasSideEffects));

        bool IsSeenOutside(Node member) => member.IsObserved || member.Uses.Any(use => !use.IsForcing && !below.Contains(use.User));
    }
}
