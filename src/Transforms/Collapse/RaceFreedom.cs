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
internal sealed class RaceFreedom
{
    private const int MaxStates = 20_000;

    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly HashSet<int> _suspects;
    private readonly bool _hasStart;
    private readonly bool[] _isWatched;

    private RaceFreedom(FaultTree tree, Budget budget, HashSet<int> suspects)
    {
        (_tree, _budget, _suspects) = (tree, budget, suspects);
        _hasStart = tree.Elements.Any(element => element.FailsAtStart());
        _isWatched = new bool[tree.Count];
    }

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

        var graph = WorkingGraph.Surveyed(tree, context);
        HashSet<Node> bearing = [];
        Walk.Flood(
            Enumerable.Range(0, tree.Count).Select(index => graph[index]).Where(node => node.Is(Traits.Racing) || node.Element.Details.IsTransient),
            bearing.Add,
            node => node.Kind is ElementKind.Dependency ? [node.Inputs[0]] : node.Inputs.Concat(node.Uses.Where(use => use.IsForcing).Select(use => use.User)));
        return [.. bearing.Where(node => node.Kind is ElementKind.Dependency || (canWait && node.Element.FailsAtStart())).Select(node => node.Id)];
    }

    /// <summary>Marks the members of the parts that hold a race. False if some race may turn on more than its own part.</summary>
    private bool ConfinesRaces()
    {
        foreach (var root in Enumerable.Reverse(_tree.BottomUp).Where(root => !_isWatched[root] && (root == _tree.Top || IsLeaf(root, -1))))
        {
            foreach (var inputs in Parts(root).Where(inputs => MayRace(root, inputs)))
            {
                var members = Members(root, inputs, _ => false);
                if (!Provided(HasOnlyCoherentGatesAbove(root)) || !Provided(Chain(Piece(root, inputs, members, _ => false)) is { } chain && SettledRaces.AreAllIn(chain)))
                {
                    return false;
                }

                members.ForEach(member => _isWatched[member] |= member != root);
            }
        }

        return true;
    }

    /// <summary>The independent groups among the inputs of an AND or OR, or else all inputs.</summary>
    private IEnumerable<ImmutableArray<int>> Parts(int root) =>
        _tree[root].Kind is ElementKind.And or ElementKind.Or && _tree.Modules.IsRoot(root) ? _tree.Modules.IndependentInputs(root) : [_tree[root].Inputs];

    private List<int> Members(int root, ImmutableArray<int> inputs, Func<int, bool> isLeaf) =>
        inputs.Length == _tree[root].Inputs.Length ? _tree.Modules.Members(root, isLeaf) : _tree.Modules.MembersBehind(root, inputs, isLeaf);

    // An event in place of a spare gate would join that gate's parents, and could wake a spare.
    private bool IsLeaf(int member, int root) => !_hasStart && member != root && _tree[member].Kind.IsGate() && _tree.Modules.IsRoot(member)
        && (_tree[member].Kind is not ElementKind.Spare || DetachedElements.JoiningParents(_tree, member).Count() < 2);

    /// <summary>Whether the part may hold a race other than those of its nested modules.</summary>
    private bool MayRace(int root, ImmutableArray<int> inputs)
    {
        var members = Members(root, inputs, member => IsLeaf(member, root));
        return members.Exists(_suspects.Contains) && Chain(Piece(root, inputs, members, member => IsLeaf(member, root))) is not { HasRace: false };
    }

    /// <summary>Each leaf gets a rate of its own that is left open, so that the answer holds whatever its distribution.</summary>
    private FaultTree Piece(int root, ImmutableArray<int> inputs, List<int> members, Func<int, bool> isLeaf) => _tree.Subtree(members, root, member =>
        isLeaf(member) ? Element.Event(_tree[member].Name, new Distribution.Exponential(Quantity.Parameter($"module {member}")))
        : member == root ? _tree[root] with { Inputs = inputs }
        : _tree[member]);

    private MarkovChain? Chain(FaultTree piece) => BoundedChain.Of(piece, MaxStates, _budget);

    private bool HasOnlyCoherentGatesAbove(int root)
    {
        HashSet<int> above = [];
        var pending = new Stack<int>([root]);
        while (pending.TryPop(out var element))
        {
            foreach (var user in element == _tree.Top ? [] : _tree.Users[element].Where(above.Add))
            {
                pending.Push(user);
            }
        }

        return above.All(gate => _tree[gate].Kind.IsStaticGate() && !_tree[gate].Kind.IsNegating());
    }
}
