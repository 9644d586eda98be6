using GalileoTools.Markov;

namespace GalileoTools.Transforms;

/// <summary>Finds the elements whose wear may decide how a race is best or worst resolved.</summary>
/// <remarks>
/// A gadget has its module's distribution but shows its wear differently, and whoever resolves a race sees the whole state and the time.
/// So a module collapses freely only if no optimal choice needs to look at it. That is so where
/// <list type="bullet">
/// <item>nothing tells the order of two dependents, by <see cref="Instants"/> or by the lumped chain. At time 0 nothing is worn yet;</item>
/// <item>
/// or each race lies in an independent part beside the module, below coherent static gates only, and is one of the <see cref="SettledRaces"/>.
/// The chance that the top fails within any time t is then a rising function of that chance for each such part. So the part's earliest option
/// is the worst and its latest the best, at every t and whatever the state of the rest. The MTTF is an integral over t, and has the same optima.
/// </item>
/// </list>
/// </remarks>
internal sealed class RaceFreedom(FaultTree tree, Budget budget, HashSet<int> suspects)
{
    private const int MaxStates = 20_000;

    private readonly bool _hasStart = tree.Elements.Any(element => element.FailsAtStart());
    private readonly bool[] _isWatched = new bool[tree.Count];

    /// <summary>Says of each element whether a race may turn on its wear.</summary>
    public static Func<int, bool> Watched(FaultTree tree, RuleContext context)
    {
        if (Suspects(tree, context) is not { Count: > 0 } suspects)
        {
            return _ => false;
        }

        // A chain shows only the races that its own top can see.
        var survey = new RaceFreedom(tree, context.Budget, suspects);
        return Provided(context.Kept.Count == 0) && !tree.Elements.Any(element => element.Details.IsTransient) && survey.ConfinesRaces()
            ? element => survey._isWatched[element]
            : _ => true;
    }

    /// <summary>The dependencies that may race, and the events that fail at time 0 if they can be put off until later.</summary>
    private static HashSet<int> Suspects(FaultTree tree, RuleContext context)
    {
        var canWait = tree.Elements.Any(element => element.FailsAtStart())
            && tree.Elements.Any(element => element.Kind.IsRestriction() || element.HasPhases() || element.Details.IsTransient);
        if (!canWait && (tree.SimultaneousDependencies || tree.Elements.All(element => element.Kind is not ElementKind.Dependency)))
        {
            return [];
        }

        var tellers = WorkingGraph.Surveyed(tree, context).Nodes.Where(node => node.Is(Traits.Racing) || node.Element.Details.IsTransient);
        var bearing = PostOrder.From(tellers, node => node.Kind is ElementKind.Dependency ? [node.Inputs[0]] : node.Inputs.Concat(node.Forcers));
        return [.. bearing.Where(node => node.Kind is ElementKind.Dependency || (canWait && node.Element.FailsAtStart())).Select(node => node.Id)];
    }

    /// <summary>Marks the members of the parts that hold a race. False if some race may turn on more than its own part.</summary>
    private bool ConfinesRaces()
    {
        foreach (var root in Enumerable.Reverse(tree.BottomUp).Where(root => !_isWatched[root] && (root == tree.Top || IsLeaf(root, -1))))
        {
            foreach (var inputs in Parts(root).Where(inputs => MayRace(root, inputs)))
            {
                var members = Members(root, inputs, _ => false);
                if (!Provided(HasOnlyCoherentGatesAbove(root))
                    || !Provided(Chain(root, inputs, members, _ => false) is { } chain && SettledRaces.AreAllIn(chain)))
                {
                    return false;
                }

                members.ForEach(member => _isWatched[member] |= member != root);
            }
        }

        return true;
    }

    /// <summary>The independent groups among the inputs of an AND or OR, or else all inputs.</summary>
    private IEnumerable<ImmutableArray<int>> Parts(int root) => tree[root].Kind is ElementKind.And or ElementKind.Or && tree.Modules.IsRoot(root)
        ? tree.Modules.IndependentInputs(root)
        : [tree[root].Inputs];

    private List<int> Members(int root, ImmutableArray<int> inputs, Func<int, bool> isLeaf) =>
        inputs.Length == tree[root].Inputs.Length ? tree.Modules.Members(root, isLeaf) : tree.Modules.MembersBehind(root, inputs, isLeaf);

    // An event in place of a spare gate would join that gate's parents, and could wake a spare.
    private bool IsLeaf(int member, int root) => !_hasStart && member != root && tree[member].Kind.IsGate() && tree.Modules.IsRoot(member)
        && (tree[member].Kind is not ElementKind.Spare || DetachedElements.JoiningParents(tree, member).Count() < 2);

    /// <summary>Whether the part may hold a race other than those of its nested modules.</summary>
    private bool MayRace(int root, ImmutableArray<int> inputs)
    {
        var members = Members(root, inputs, member => IsLeaf(member, root));
        return members.Exists(suspects.Contains) && Chain(root, inputs, members, member => IsLeaf(member, root)) is not { HasRace: false };
    }

    /// <summary>Each leaf gets a rate of its own that is left open, so that the answer holds whatever its distribution.</summary>
    private MarkovChain? Chain(int root, ImmutableArray<int> inputs, List<int> members, Func<int, bool> isLeaf)
    {
        return BoundedChain.Of(tree.Piece(root, inputs, members, StandIn), MaxStates, budget);

        Distribution? StandIn(int member) => isLeaf(member) ? new Distribution.Exponential(Quantity.Parameter($"module {member}")) : null;
    }

    private bool HasOnlyCoherentGatesAbove(int root) => PostOrder.From([root], each => each == tree.Top ? Array.Empty<int>() : tree.Users[each])
        .TrueForAll(gate => gate == root || (tree[gate].Kind.IsStaticGate() && !tree[gate].Kind.IsNegating()));
}
