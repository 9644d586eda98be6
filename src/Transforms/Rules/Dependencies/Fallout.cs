namespace GalileoTools.Transforms;

/// <summary>What is settled once a trigger has failed, and how far the failure of one of its dependents still reaches then.</summary>
internal sealed class Fallout
{
    private readonly WorkingGraph _graph;
    private readonly Node _trigger;
    private readonly HashSet<Node> _failed;

    public Fallout(WorkingGraph graph, Node trigger)
    {
        _graph = graph;
        _trigger = trigger;
        Dependencies = [.. trigger.Uses.Where(use => use is { Place: 0, User.Kind: ElementKind.Dependency }).Select(use => use.User)];
        _failed = With([]);
    }

    /// <summary>The dependencies that have this trigger.</summary>
    public List<Node> Dependencies { get; }

    /// <summary>The top fails with the trigger, and nothing else is of interest.</summary>
    public bool EndsTheStory => _failed.Contains(_graph.Top) && Provided(!_graph.HasKeptElements);

    /// <summary>Nodes that have surely failed once the trigger and these events have, in whatever order.</summary>
    public HashSet<Node> With(List<Node> events)
    {
        var failed = _trigger.Reach(node => node.NecessaryInputs, _graph.SearchLimit) ?? [_trigger];
        failed.UnionWith(events);
        var effort = (long)_graph.SearchLimit * (events.Count + 1) + _trigger.UseCount;
        var counts = new Dictionary<Node, int>();
        var pending = new Queue<Node>(failed);
        while (pending.TryDequeue(out var node))
        {
            if (node.UseCount > effort)
            {
                continue;
            }

            effort -= node.UseCount;
            foreach (var (user, _) in node.Uses)
            {
                var quorum = user.Kind is ElementKind.Spare ? user.Inputs.Length : user.Quorum;
                if (quorum > 0 && (counts[user] = counts.GetValueOrDefault(user) + 1) == quorum && failed.Add(user))
                {
                    pending.Enqueue(user);
                }
            }
        }

        return failed;
    }

    /// <summary>Whether, once the trigger has failed, the dependent's failure changes nothing that is observed.</summary>
    /// <param name="dependent">The event that would no longer fail with the trigger.</param>
    /// <param name="shield">
    /// Given a node that the change reaches and its uses that still count, returns those that stay exposed, or null if it protects the node itself.
    /// </param>
    public bool DiesOut(Node dependent, Func<Node, List<Use>, List<Use>?>? shield = null)
    {
        var effort = _graph.SearchLimit;
        HashSet<Node> reached = [];
        var pending = new Stack<Node>([dependent]);
        while (pending.TryPop(out var node))
        {
            if (_failed.Contains(node) || !reached.Add(node))
            {
                continue;
            }

            effort -= Cost(node);
            if (effort < 0 || WakesWatchedModule(node))
            {
                return false;
            }

            var uses = node.Uses.Where(use => !use.IsForcing && !_failed.Contains(use.User) && !IsTooLate(use)).ToList();
            var exposed = shield is null ? uses : shield(node, uses);
            if (exposed is not null && !IsHidden(node, exposed))
            {
                return false;
            }

            // What a spare gate claims, its rivals cannot have.
            var rivals = Provided(node.Kind is not ElementKind.Spare) ? [] : node.Inputs.SelectMany(input => input.Claimants);
            pending.PushAll((exposed ?? []).SelectMany(Affected).Concat(rivals));
        }

        return true;
    }

    private static bool WakesWatchedModule(Node node) => node.Kind is ElementKind.Spare && !Provided(!node.HasInput(input => input.Zone.IsWatched));

    /// <summary>Whether neither the user nor a restriction sees the node through these uses.</summary>
    private static bool IsHidden(Node node, List<Use> uses) =>
        Provided(!node.IsObserved) && Provided(!uses.Exists(use => use.User.Kind.IsRestriction() || use.User.Kind is ElementKind.Maintenance));

    private static IEnumerable<Node> Affected(Use use) => use.User.Kind switch
    {
        var kind when kind.IsGate() => [use.User],
        var kind => Provided(kind is not ElementKind.Dependency) ? [] : use.User.Inputs.Skip(1),
    };

    private int Cost(Node node) => node.UseCount > _graph.SearchLimit
        ? node.UseCount
        : node.Uses.Sum(use => use.User.Kind.IsStaticGate() || use.IsForcing ? 1 : Math.Min(use.User.Inputs.Length, _graph.SearchLimit));

    /// <summary>A priority gate is decided as to this input once a later one has failed, and a POR once any has.</summary>
    private bool IsTooLate(Use use) =>
        use.User.Kind.IsPriorityGate()
        && Provided(!_graph.HasSimultaneousDependencies)
        && use.User.Inputs.Index().Any(other =>
            _failed.Contains(other.Item) && Provided(use.User.Kind is ElementKind.Por || other.Index > use.Place));
}
