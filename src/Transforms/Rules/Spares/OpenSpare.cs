namespace GalileoTools.Transforms;

/// <summary>SPARE(a, OR(x, d)) → AND(a, OR(SPARE(a, x), d)), where x is cold and d is a dummy that an FDEP fails.</summary>
/// <remarks>
/// Models bring a signal into a spare module through a dummy, since an edge would wake the module. Here the spare gate moves down to the one
/// event that needs it. All else joins the top event's module, where the FDEP can become an edge. Every element fails in the same step as
/// before, but for those between x and the root of its module once that root has failed. A warm x is a hot and a cold event below an OR.
/// </remarks>
internal sealed class OpenSpare : ITreeRule
{
    public string Name => "open-spare";

    public string Summary => "A spare gate moves down to the one event that it wakes, so that FDEPs into its modules can become gates.";

    public ReduceLevel Level => ReduceLevel.Full;

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        var dummies = Dummies(tree).ToList();
        if (dummies.Count == 0)
        {
            return null;
        }

        var graph = WorkingGraph.Surveyed(tree, context);
        var modules = tree.SpareModules;
        var members = graph.Nodes.Where(node => !modules.IsAlwaysActive(node.Id)).ToLookup(node => modules.RootOf(node.Id));
        var triggersInto = dummies.Where(dummy => Provided(!graph[dummy.Event].TimingMatters))
            .ToLookup(dummy => modules.RootOf(dummy.Event), dummy => graph[dummy.Trigger]);
        var opening = new SpareOpening(tree, context.Names, Name);
        foreach (var gate in CanonicalOrder.Of(tree).Select(index => graph[index]).Where(gate => CanBeAnd(tree, gate)))
        {
            var spares = gate.Inputs.Skip(1).Select(root => new OpenedSpare(root.Id, Sleeper(root, [.. members[root.Id]])?.Id)).ToList();
            var opened = spares.Where(spare => spare.Sleeper != spare.Root).Select(spare => spare.Root).Prepend(gate.Inputs[0].Id);
            if (opened.Any(root => triggersInto[root].Any(trigger => Provided(trigger.Zone.IsMain || trigger.Zone == gate.Inputs[0].Zone))))
            {
                opening.Open(gate.Id, spares);
            }
        }

        return opening.Result();
    }

    /// <summary>The events in spare modules that fail only by a dependency, each with the trigger of an FDEP from outside its module.</summary>
    private static IEnumerable<(int Event, int Trigger)> Dummies(FaultTree tree) =>
        from dependency in tree.Elements
        where dependency is { Kind: ElementKind.Dependency, Probability.IsOne: true }
        from dependent in dependency.Inputs.Skip(1)
        where tree[dependent].Distribution.NeverFails && !tree.SpareModules.IsAlwaysActive(dependent)
        where tree.SpareModules.RootOf(dependent) != tree.SpareModules.RootOf(dependency.Inputs[0])
        select (dependent, dependency.Inputs[0]);

    /// <summary>An AND joins its inputs and its parents to the top event's module, and takes nothing from a rival.</summary>
    private static bool CanBeAnd(FaultTree tree, Node gate) =>
        gate.Kind is ElementKind.Spare && Provided(tree.SpareModules.IsInTopModule(gate.Id))
        && Provided(gate.JoiningParents.All(parent => tree.SpareModules.IsInTopModule(parent.Id)))
        && Provided(gate.HasNoRival);

    /// <summary>What below the root of a spare module still needs a spare gate.</summary>
    private static Node? Sleeper(Node root, List<Node> members) => members.FindAll(member => member.Element.IsSensitive) switch
    {
        [] => null,
        _ when !members.Exists(member => member.Forcings > 0) => root,
        var all => Provided(all.Count == 1) && Provided(IsPlainWarmOrCold(all[0].Element)) && IsSeenOnlyBy(root, all[0]) ? all[0] : root,
    };

    private static bool IsPlainWarmOrCold(Element element) =>
        element is { IsBasicEvent: true, Distribution: Distribution.Exponential, Dormancy.IsConstant: true, Details.IsTransient: false }
        && element.Dormancy.Value < 1;

    /// <summary>The event will now wake also after the root has failed, so nothing else may see it.</summary>
    private static bool IsSeenOnlyBy(Node root, Node sleeper)
    {
        for (var node = sleeper; node != root; node = node.Uses[0].User)
        {
            if (node.UseCount == 0 || !node.Uses[0].User.Joins || !Provided(node.UseCount == 1) || !Provided(!node.IsObserved))
            {
                return false;
            }
        }

        return true;
    }
}
