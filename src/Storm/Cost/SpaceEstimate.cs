namespace GalileoTools.Storm;

/// <summary>Estimates Storm's state space module by module, without building it. It remembers modules for similar trees.</summary>
internal sealed class SpaceEstimate(Budget budget)
{
    private const long StepsForOne = 400_000;
    private const long MostVoteWork = 100_000;

    /// <summary>Of a module that is too large to start on.</summary>
    private static readonly Space Vast = new(1e9, 1e11);

    private readonly Dictionary<ulong, Space> _knots = [];
    private long _stepsLeft = 3 * StepsForOne;

    /// <param name="tree">A tree without a <see cref="Loader.Obstacle"/>.</param>
    /// <param name="standIns">The spaces of some events that stand for modules, by name. Different modules need different rates.</param>
    public Space Of(FaultTree tree, IReadOnlyDictionary<string, Space> standIns)
    {
        var modules = new Estimates(tree, Likeness.Of(tree), new Space[tree.Count]);
        foreach (var element in tree.BottomUp.Where(element => element == tree.Top || tree.Modules.IsRoot(element)))
        {
            modules.Spaces[element] = standIns.TryGetValue(tree[element].Name, out var space) ? space : OfModule(modules, element);
        }

        return modules.Spaces[tree.Top];
    }

    /// <summary>For an event that stands for a module, such that Storm folds it only with those of the same hash.</summary>
    public static Distribution StandIn(ulong hash) => new Distribution.Exponential(1 + (int)(LabelledGraph.Mix(hash) >> 34));

    private static Space OfEvent(Element element) => element.Distribution switch
    {
        Distribution.Erlang(_, var phases) => new Space(phases, phases),
        Distribution.Exponential { NeverFails: false } => new Space(1, 1),
        _ => Space.Still,
    };

    private Space OfModule(Estimates modules, int root)
    {
        var tree = modules.Tree;
        var element = tree[root];
        if (!tree.Modules.IsRoot(root))
        {
            return OfKnot(modules, root, tree.Modules.Members(root, member => member != root && modules.IsLeaf(member)), element.Inputs);
        }

        if (element.IsBasicEvent)
        {
            return OfEvent(element);
        }

        var groups = element.Kind is ElementKind.And or ElementKind.Or or ElementKind.Vote ? tree.Modules.IndependentInputs(root).ToList() : [];
        var kinds = groups.ToLookup(tree.IsPrivateModule);
        if (groups.Count == 0 || (kinds[false].Any() && (groups.Count == 1 || element.Kind is ElementKind.Vote)))
        {
            return OfInputs(element.Inputs);
        }

        var failing = element.Kind switch { ElementKind.Or => 1, ElementKind.And => groups.Count, _ => element.Threshold };
        var twins = kinds[true].GroupBy(inputs => modules.Likenesses[inputs[0]]).Select(same => (modules.Spaces[same.First()[0]], same.Count()));
        var knots = kinds[false].Select(inputs => (OfInputs(inputs), 1));
        return (long)failing * groups.Count > MostVoteWork && failing > 1 ? Vast : Space.OfGate(failing, twins.Concat(knots));

        Space OfInputs(ImmutableArray<int> inputs) => OfKnot(modules, root, tree.Modules.MembersBehind(root, inputs, modules.IsLeaf), inputs);
    }

    private Space OfKnot(Estimates modules, int root, List<int> members, ImmutableArray<int> inputs)
    {
        var tree = modules.Tree;
        var others = members.Where(member => member != root);
        var key = others.Aggregate((ulong)tree[root].Kind, (sum, member) => sum + LabelledGraph.Mix(modules.Likenesses[member]));
        if (_knots.TryGetValue(key, out var known))
        {
            return known;
        }

        var leaves = others.Where(modules.IsLeaf).ToHashSet();
        var knot = tree.Piece(root, inputs, members, member => leaves.Contains(member) ? StandIn(modules.Likenesses[member]) : null);

        // Once the steps for all are spent, each further module still gets a few.
        var effort = new Effort(Math.Clamp(_stepsLeft, StepsForOne / 100, StepsForOne), budget, knot.TopEvent);
        var spaces = leaves.ToDictionary(leaf => tree[leaf].Name, leaf => modules.Spaces[leaf]);
        known = _knots[key] = Loader.Size(knot) > Loader.MostElements ? Vast : KnotSpace.Of(knot, spaces, effort) ?? Vast;
        _stepsLeft -= effort.Spent;
        return known;
    }

    /// <summary>A tree, and for its elements the <see cref="Likeness"/> and the spaces that are known so far.</summary>
    private sealed record Estimates(FaultTree Tree, ulong[] Likenesses, Space[] Spaces)
    {
        /// <summary>An event in place of a spare gate would join the modules of that gate's parents.</summary>
        public bool IsLeaf(int element) =>
            Spaces[element].Moves > 0 && Tree.Modules.IsRoot(element)
            && (Tree[element].Kind is not ElementKind.Spare || Tree.Users[element].Count < 2);
    }
}
