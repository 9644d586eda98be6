namespace GalileoTools.Transforms;

/// <summary>Finds which edges may come and go without changing when anything becomes active.</summary>
/// <remarks>
/// A spare module is a connected part of the graph, so any edge can matter. New edges are safe within a <see cref="Zone"/>.
/// Lost edges are safe unless they lead to an anchor: a dormant element that would still count after the loss, and would then be active,
/// or the root of a module that is active only because it is connected to the top.
/// </remarks>
internal static class ZoneSurvey
{
    public static void Run(FaultTree tree, IReadOnlyList<Node> nodes)
    {
        if (tree.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            AssignZones(tree, nodes);
            Anchor(nodes.Where(node => tree.SpareModules.IsInTopModule(node.Id) && (node.Claims > 0 || !node.HasParentsInItsZoneOnly)));
            AnchorWatchedElements(tree.SpareModules, nodes);
            AnchorDetours(tree.SpareModules, nodes);
            Walk.Flood(nodes.Where(node => node.Is(Traits.Anchor)), node => node.Gain(Traits.Tethered), node => node.JoiningParents);
        }
    }

    private static void AssignZones(FaultTree tree, IReadOnlyList<Node> nodes)
    {
        var isDormant = DormantElements.In(tree);
        var roots = nodes.Where(node => tree.SpareModules.RootOf(node.Id) == node.Id).ToList();
        foreach (var root in roots)
        {
            var isPrimary = root.Uses.Any(use => use is { Place: 0, User.Kind: ElementKind.Spare });
            root.Zone = new Zone { IsDormant = isDormant[root.Id], IsPrimary = isPrimary };
        }

        foreach (var node in nodes.Where(node => !tree.SpareModules.IsAlwaysActive(node.Id)))
        {
            nodes[tree.SpareModules.RootOf(node.Id)].Zone.Admit(node);
        }

        // Gates in no module that list a module's spare gate would wake it if they were connected to the top.
        foreach (var parent in nodes.Where(node => node is { Kind: ElementKind.Spare, Zone.IsMain: false }).SelectMany(gate => gate.JoiningParents))
        {
            var apart = new Zone();
            Walk.Flood([parent], node => TryMove(node, apart), node => node.JoinedInputs.Concat(node.JoiningParents));
        }

        foreach (var root in roots.Append(nodes[tree.Top]))
        {
            Walk.Flood([root], node => node.Zone == root.Zone && node.Gain(Traits.BelowRoot), node => node.JoinedInputs);
        }
    }

    private static bool TryMove(Node node, Zone zone)
    {
        var moves = node.Zone.IsMain && node.Kind is not ElementKind.Spare;
        node.Zone = moves ? zone : node.Zone;
        return moves;
    }

    /// <summary>A dormant element that is seen makes its zone watched, and with that the spare gates that wake the zone.</summary>
    private static void AnchorWatchedElements(SpareModules modules, IReadOnlyList<Node> nodes)
    {
        Walk.Flood(nodes.Where(IsSeenDirectly), node => node.Gain(Traits.Seen), node => node.JoinedInputs);
        Walk.Flood(nodes.Where(node => node.Is(Traits.Seen) && node.Element.IsSensitive), node => node.Zone.IsDormant, Watch);

        IEnumerable<Node> Watch(Node node)
        {
            var wakers = node.Zone.IsWatched ? [] : nodes[modules.RootOf(node.Id)].Claimants;
            node.Traits |= Traits.Anchor;
            node.Zone.IsWatched = true;
            return wakers;
        }
    }

    private static bool IsSeenDirectly(Node node) =>
        node.IsObserved || node.Triggerings + node.Restrictions > 0 || !node.Is(Traits.BelowRoot) || node.HasSideEffects;

    /// <summary>An anchor that is not below its root hangs on it by way of gates that are not either. All such gates and their inputs stay.</summary>
    private static void AnchorDetours(SpareModules modules, IReadOnlyList<Node> nodes)
    {
        var aside = nodes.Where(node => !node.Is(Traits.BelowRoot));
        var zones = aside.Where(node => node.Is(Traits.Anchor)).Select(anchor => anchor.Zone).ToHashSet();
        var detours = aside.Where(node => zones.Contains(node.Zone) && node.Joins && (!node.Zone.IsMain || modules.IsInTopModule(node.Id)));
        Anchor(detours.SelectMany(gate => gate.Inputs.Append(gate)));
    }

    private static void Anchor(IEnumerable<Node> nodes)
    {
        foreach (var node in nodes)
        {
            node.Traits |= Traits.Anchor;
        }
    }
}
