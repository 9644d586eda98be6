using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Analysis.Static;

/// <summary>The static tree that says the same as a tree in which no order of failures matters.</summary>
/// <remarks>
/// A dependent becomes an OR of its own failure and its triggers, and a gate with hot spares of its own becomes an AND.
/// Basic events keep their indices and stand for their own failures.
/// </remarks>
internal sealed class StaticEquivalent
{
    private const int MostCopies = 4_000_000;

    private readonly FaultTree _tree;
    private readonly ILookup<int, Element> _dependencies;
    private readonly ImmutableArray<Element>.Builder _elements;
    private readonly List<List<int>> _components;

    /// <summary>For each element, the static element that has failed whenever it has, or -1 while there is none yet.</summary>
    private readonly int[] _failed;

    private StaticEquivalent(FaultTree tree)
    {
        (_tree, _elements, _failed) = (tree, tree.Elements.ToBuilder(), new int[tree.Count]);
        Array.Fill(_failed, -1);
        _dependencies = tree.Elements.Where(element => element.Kind is ElementKind.Dependency)
            .SelectMany(dependency => dependency.Inputs.Skip(1), (dependency, dependent) => (dependency, dependent))
            .ToLookup(each => each.dependent, each => each.dependency);
        _components = [.. StrongComponents.Below(tree.Top, tree.Count, Causes)];
    }

    /// <summary>A tree whose top event has only static gates and basic events below it, or null if an order of failures may matter.</summary>
    public static FaultTree? Of(FaultTree tree) => ReliabilityAnalysis.IsStatic(tree) ? tree : new StaticEquivalent(tree).Unfold();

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

        foreach (var component in _components)
        {
            component.Sort((a, b) => rank[a] - rank[b]);
            for (var round = Rounds(component); round > 0; round--)
            {
                component.ForEach(element => _failed[element] = Copy(element));
            }
        }

        return _tree.With(_elements.DrainToImmutable(), _failed[_tree.Top]);
    }

    private IReadOnlyList<int> Causes(int element) =>
        _dependencies.Contains(element) ? [.. _dependencies[element].Select(dependency => dependency.Inputs[0])] : _tree[element].Inputs;

    /// <summary>Around a cycle of dependencies failures spread in rounds, and each round that is needed fails another dependent.</summary>
    private int Rounds(List<int> component) => component.Count == 1 ? 1 : 1 + component.Count(_dependencies.Contains);

    private int Copy(int element)
    {
        var original = _tree[element];
        if (original.IsBasicEvent && !_dependencies.Contains(element))
        {
            return element;
        }

        var causes = Causes(element).Select(cause => _failed[cause]).Where(cause => cause >= 0);
        _elements.Add(original.IsBasicEvent
            ? new Element(original.Name, ElementKind.Or, [element, .. causes])
            : original with { Kind = original.Kind is ElementKind.Spare ? ElementKind.And : original.Kind, Inputs = [.. causes] });
        return _elements.Count - 1;
    }

    private int? FindObstacle()
    {
        var dormant = DormantElements.In(_tree);
        var isRestricted = Descendants.OfKinds(_tree, kind => kind.IsRestriction());

        // A trigger that fails together with its dependents is held back by whatever restricts them.
        var heldBack = _dependencies.Select(dependent => dependent.Key).Where(dependent => _tree.SimultaneousDependencies && isRestricted[dependent]);
        var tangled = _components.Sum(component => (long)(Rounds(component) - 1) * component.Count) > MostCopies ? _components.MaxBy(Rounds)! : [];
        return _components.SelectMany(component => component).Where(index => !IsOrderFree(index)).Concat(heldBack).Concat(tangled).Cast<int?>().FirstOrDefault();

        bool IsOrderFree(int index) => !isRestricted[index] && _tree[index] switch
        {
            { Kind: ElementKind.Spare, Inputs: var inputs } => inputs.All(input => _tree.Users[input].Count(user => _tree[user].Kind is ElementKind.Spare) == 1),
            { IsBasicEvent: false, Kind: var kind } => kind.IsStaticGate(),
            { Details.IsTransient: true } => false,

            // As in Storm, a dependency cannot fail an Erlang event before its last phase.
            { Distribution: Distribution.Erlang } when _dependencies.Contains(index) => false,
            var other => (!dormant[index] || other.Dormancy.IsOne || other.Distribution is Distribution.Probability or { NeverFails: true })
                && _dependencies[index].All(dependency => dependency.Probability.IsOne),
        };
    }
}
