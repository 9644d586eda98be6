namespace GalileoTools.Transforms;

/// <summary>The nodes that get an OR with one trigger, so that its dependents need no longer fail with it.</summary>
/// <remarks>The trigger is in the zone, or is free to move there. Doomed nodes are sure to fail in the instant in which it does.</remarks>
internal sealed class OrPlaces(WorkingGraph graph, Node trigger, Zone zone, HashSet<Node> doomed)
{
    // For each node, the users that get the OR in its place; null for all of them.
    private readonly OrderedDictionary<Node, HashSet<Node>?> _places = [];
    private readonly Dictionary<Node, bool> _accepts = [];
    private readonly Lazy<HashSet<Node>?> _belowTrigger = new(() => graph.Below(trigger));

    /// <summary>Plans the ORs that stand in for the dependent's failure, if there are such.</summary>
    public bool TryReplace(Node dependent, Fallout fallout)
    {
        List<(Node, HashSet<Node>?)> needed = [];
        var climbs = Questions.Narrow / 4;
        if (!fallout.DiesOut(dependent, Shield))
        {
            return false;
        }

        foreach (var (node, users) in needed)
        {
            _places[node] = users;
        }

        return true;

        List<Use>? Shield(Node node, List<Use> uses)
        {
            // One OR above a doomed AND or vote serves for all of its inputs.
            var isBetterAbove = !node.IsObserved && (uses is [] || (uses is [{ User: { Quorum: > 1 } gate }] && climbs-- > 0 && CanTake(gate)));
            if (isBetterAbove || !doomed.Contains(node))
            {
                return uses;
            }

            if (CanTake(node))
            {
                needed.Add((node, null));
                return null;
            }

            var users = uses.Select(use => use.User)
                .Where(user => user.Joins && Provided(user.Kind.IsStaticGate() || graph.HasSimultaneousDependencies) && Accepts(user))
                .ToHashSet();
            if (users.Count == 0)
            {
                return uses;
            }

            needed.Add((node, users));
            return uses.FindAll(use => !users.Contains(use.User));
        }
    }

    /// <summary>Plans an OR in place of the node itself, if it can have one.</summary>
    public bool TryTake(Node node) => CanTake(node) && _places.TryAdd(node, null);

    public void Build()
    {
        if (_places.Count > 0 && trigger.Zone != zone)
        {
            zone.Admit(trigger);
        }

        // A gate that serves only some users comes first, while those users still list the node themselves.
        foreach (var (node, users) in _places.OrderBy(place => place.Value is null))
        {
            if (users is null && node is { Kind: ElementKind.Or, Inputs.Length: <= Questions.Narrow })
            {
                graph.SetInputs(node, node.Inputs.Prepend(trigger));
                continue;
            }

            var swapsNames = users is null && node.IsObserved && !node.IsEvent;
            var or = graph.AddGate(node, swapsNames ? "rest" : $"or_{graph.Lineage.StemOf(trigger.Name)}", ElementKind.Or, [trigger, node]);
            or.Zone = zone;
            graph.Redirect(node, or, use => !use.IsForcing && users?.Contains(use.User) != false);
            if (users is null)
            {
                graph.PassOnTop(node, or);
            }

            if (swapsNames)
            {
                graph.PassOnName(node, or);
            }
        }
    }

    private bool CanTake(Node node) => Provided(doomed.Contains(node)) && Provided(!node.IsEvent || !node.Is(Traits.Kept)) && Accepts(node);

    /// <summary>Whether the node may fail in the trigger's own step, and may have the trigger below it.</summary>
    private bool Accepts(Node node) => _accepts.TryGetValue(node, out var known) ? known : _accepts[node] =
        Provided(!node.Is(graph.HasSimultaneousDependencies ? Traits.Contested : Traits.OrderMatters))
        && Provided(node.Zone == zone)
        && Provided(node.HasParentsInItsZoneOnly)
        && Provided(MakesNoCycle(node));

    private bool MakesNoCycle(Node node) => _belowTrigger.Value is { } below ? !below.Contains(node) : graph.Above(node)?.Contains(trigger) is false;
}
