namespace GalileoTools.Transforms;

/// <summary>Finds which edges may come and go without changing when anything becomes active.</summary>
/// <remarks>
/// A spare module is a connected part of the graph, so any edge can matter. New edges are safe within a <see cref="Zone"/>.
/// Lost edges are safe unless they lead to an anchor: a dormant element that would still count after the loss, and would then be active,
/// or the root of a module that is active only because it is connected to the top.
/// </remarks>
internal sealed class ZoneSurvey
{
    private readonly FaultTree _tree;
    private readonly IReadOnlyList<Node> _nodes;
    private readonly bool[] _isBelowRoot;
    private readonly List<Node> _anchors = [];

    private ZoneSurvey(FaultTree tree, IReadOnlyList<Node> nodes) => (_tree, _nodes, _isBelowRoot) = (tree, nodes, new bool[tree.Count]);

    public static void Run(FaultTree tree, IReadOnlyList<Node> nodes)
    {
        if (tree.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            var survey = new ZoneSurvey(tree, nodes);
            survey.AssignZones();
            survey.AnchorWokenModules();
            survey.AnchorWatchedElements();
            survey.AnchorDetours();
            Walk.Flood(survey._anchors, node => Set(node, Traits.Tethered), Walk.JoiningParents);
        }
    }

    private static bool Set(Node node, Traits trait) => node.Traits != (node.Traits |= trait);

    private static bool TryMove(Node node, Zone zone)
    {
        var moves = node.Zone.IsMain && node.Kind is not ElementKind.Spare;
        node.Zone = moves ? zone : node.Zone;
        return moves;
    }

    private void AssignZones()
    {
        var isDormant = DormantElements.In(_tree);
        var roots = _nodes.Where(node => _tree.SpareModules.RootOf(node.Id) == node.Id).ToList();
        foreach (var root in roots)
        {
            root.Zone = new Zone { IsDormant = isDormant[root.Id], IsPrimary = root.Uses.Any(use => use is { Place: 0, User.Kind: ElementKind.Spare }) };
        }

        foreach (var node in _nodes.Where(node => !_tree.SpareModules.IsAlwaysActive(node.Id)))
        {
            node.Zone = _nodes[_tree.SpareModules.RootOf(node.Id)].Zone;
            node.Zone.SensitiveMembers += node.Element.IsSensitive ? 1 : 0;
            node.Zone.HasCertainEvent |= node.Element.IsCertain;
        }

        // Gates in no module that list a module's spare gate would wake it if they were connected to the top.
        foreach (var parent in _nodes.Where(node => node is { Kind: ElementKind.Spare, Zone.IsMain: false }).SelectMany(Walk.JoiningParents))
        {
            var apart = new Zone();
            Walk.Flood([parent], node => TryMove(node, apart), node => Walk.JoinedInputs(node).Concat(Walk.JoiningParents(node)));
        }

        foreach (var root in roots.Append(_nodes[_tree.Top]))
        {
            Walk.Flood([root], node => node.Zone == root.Zone && !_isBelowRoot[node.Id] && (_isBelowRoot[node.Id] = true), Walk.JoinedInputs);
        }
    }

    private void AnchorWokenModules()
    {
        foreach (var node in _nodes.Where(node => _tree.SpareModules.IsInTopModule(node.Id)))
        {
            if (node.Claims > 0 || !node.HasParentsInItsZoneOnly)
            {
                Anchor(node);
            }
        }
    }

    private void AnchorWatchedElements()
    {
        var isSeen = new bool[_tree.Count];
        Walk.Flood(
            _nodes.Where(node => node.IsObserved || node.Triggerings + node.Restrictions > 0 || !_isBelowRoot[node.Id] || node.HasSideEffects),
            node => !isSeen[node.Id] && (isSeen[node.Id] = true),
            Walk.JoinedInputs);
        Walk.Flood(
            _nodes.Where(node => isSeen[node.Id] && node.Element.IsSensitive),
            node => node.Zone.IsDormant && Anchor(node) && !node.Zone.IsWatched && (node.Zone.IsWatched = true),
            node => Walk.Claimants(_nodes[_tree.SpareModules.RootOf(node.Id)]));
    }

    /// <summary>An anchor that is not below its root hangs on it by way of gates that are not either. All such gates and their inputs stay.</summary>
    private void AnchorDetours()
    {
        var zones = _anchors.Where(anchor => !_isBelowRoot[anchor.Id]).Select(anchor => anchor.Zone).ToHashSet();
        var detours = _nodes.Where(node =>
            zones.Contains(node.Zone) && node.Joins && !_isBelowRoot[node.Id] && (!node.Zone.IsMain || _tree.SpareModules.IsInTopModule(node.Id)));
        foreach (var node in detours.SelectMany(gate => gate.Inputs.Append(gate)))
        {
            Anchor(node);
        }
    }

    private bool Anchor(Node node)
    {
        if (Set(node, Traits.Anchor))
        {
            _anchors.Add(node);
        }

        return true;
    }
}
