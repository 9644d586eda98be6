namespace GalileoTools.Model;

/// <summary>The static tree that says the same as a tree in which no order of failures matters.</summary>
/// <remarks>
/// A dependent becomes an OR of its own failure and its triggers, and a gate with hot spares of its own becomes an AND.
/// Basic events keep their indices and stand for their own failures.
/// </remarks>
internal sealed class StaticEquivalent
{
    private const int MostCopies = 4_000_000;

    private readonly FaultTree _tree;
    private readonly DependencyGates _gates;
    private readonly List<List<int>> _components;

    private StaticEquivalent(FaultTree tree)
    {
        _tree = tree;
        _gates = new DependencyGates(tree, tree.Elements.Where(element => element.Kind is ElementKind.Dependency).SelectMany(DependencyLink.Of));
        _components = [.. StrongComponents.Below(tree.Top, tree.Count, element => _gates.CausesOf(element))];
    }

    /// <summary>A tree whose top event has only static gates and basic events below it, or null if an order of failures may matter.</summary>
    public static FaultTree? Of(FaultTree tree) => tree.IsStatic ? tree : new StaticEquivalent(tree).Unfold();

    /// <summary>For a tree that has no static equivalent, an element that stands in the way.</summary>
    public static Element Obstacle(FaultTree tree) => tree[new StaticEquivalent(tree).FindObstacle() ?? tree.Top];

    /// <summary>The refusal of a question that needs a static equivalent where there is none.</summary>
    public static RefusalException Refusal(FaultTree tree, string question)
    {
        var obstacle = Obstacle(tree);
        return new RefusalException($"{question} needs a static tree, and here \"{obstacle.Name}\" is dynamic", obstacle.Span);
    }

    private FaultTree? Unfold()
    {
        if (FindObstacle() is not null)
        {
            return null;
        }

        var rank = new int[_tree.Count];
        foreach (var (place, element) in _tree.BottomUp.Index())
        {
            rank[element] = place;
        }

        // For each element, the static element that has failed whenever it has, or -1 while there is none yet.
        var failed = new int[_tree.Count];
        Array.Fill(failed, -1);
        var editor = new TreeEditor(_tree);
        foreach (var component in _components)
        {
            component.Sort((a, b) => rank[a] - rank[b]);
            for (var round = Rounds(component); round > 0; round--)
            {
                component.ForEach(element => failed[element] = Copy(element));
            }
        }

        editor.Top = failed[_tree.Top];
        return editor.Tree;

        int Copy(int element)
        {
            var original = _tree[element];
            if (original.IsBasicEvent)
            {
                return _gates.IsDependent(element) ? editor.Append(_gates.GateFor(element, trigger => failed[trigger])) : element;
            }

            var kind = original.Kind is ElementKind.Spare ? ElementKind.And : original.Kind;
            var inputs = original.Inputs.Select(input => failed[input]).Where(input => input >= 0);
            return editor.Append(original with { Kind = kind, Inputs = [.. inputs] });
        }
    }

    /// <summary>Around a cycle of dependencies failures spread in rounds, and each round that is needed fails another dependent.</summary>
    private int Rounds(List<int> component) => component.Count == 1 ? 1 : 1 + component.Count(_gates.IsDependent);

    private int? FindObstacle()
    {
        var dormant = DormantElements.In(_tree);
        var isRestricted = Descendants.OfKinds(_tree, kind => kind.IsRestriction());
        var leftToCoin = _tree.Elements.Where(element => element is { Kind: ElementKind.Dependency, Probability.IsOne: false })
            .SelectMany(dependency => dependency.Inputs.Skip(1)).ToHashSet();
        var ordered = _components.SelectMany(component => component).Where(index => isRestricted[index] || !IsOrderFree(index));

        // A trigger that fails together with its dependents is held back by whatever restricts them.
        var heldBack = _gates.Dependents.Where(dependent => _tree.SimultaneousDependencies && isRestricted[dependent]);
        var copies = _components.Sum(component => (long)(Rounds(component) - 1) * component.Count);
        var tangled = copies > MostCopies ? _components.MaxBy(Rounds)! : [];
        return ordered.Concat(heldBack).Concat(tangled).Cast<int?>().FirstOrDefault();

        bool IsOrderFree(int index) => _tree[index] switch
        {
            { Kind: ElementKind.Spare, Inputs: var inputs } => inputs.All(input => _tree.ClaimantsOf(input).Count() == 1),
            { IsBasicEvent: false, Kind: var kind } => kind.IsStaticGate(),
            { Details.IsTransient: true } => false,

            // As in Storm, a dependency cannot fail an Erlang event before its last phase.
            { Distribution: Distribution.Erlang } when _gates.IsDependent(index) => false,
            var other => (!dormant[index] || other.Dormancy.IsOne || !other.Ages()) && !leftToCoin.Contains(index),
        };
    }
}
