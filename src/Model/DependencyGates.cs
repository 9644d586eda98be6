namespace GalileoTools.Model;

/// <summary>A trigger and one element that it fails.</summary>
internal readonly record struct DependencyLink(int Trigger, int Dependent)
{
    public static IEnumerable<DependencyLink> Of(Element dependency) =>
        dependency.Inputs.Skip(1).Select(dependent => new DependencyLink(dependency.Inputs[0], dependent));
}

/// <summary>FDEP(t, a) → OR(a, t): a tree seen as if each dependent were an OR of its own failure and its triggers.</summary>
/// <remarks>The OR fails a step earlier than the dependent, and joins the trigger's module. The caller picks links where that is harmless.</remarks>
internal sealed class DependencyGates(FaultTree tree, IEnumerable<DependencyLink> links)
{
    private readonly ILookup<int, int> _triggers = links.ToLookup(link => link.Dependent, link => link.Trigger);

    /// <summary>In the order of their first links.</summary>
    public IEnumerable<int> Dependents => _triggers.Select(triggers => triggers.Key);

    public bool IsDependent(int element) => _triggers.Contains(element);

    /// <summary>One for each link, in their order.</summary>
    public IEnumerable<int> TriggersOf(int element) => _triggers[element];

    /// <summary>The element's inputs, and then its triggers.</summary>
    public ImmutableArray<int> CausesOf(int element) =>
        IsDependent(element) ? tree[element].Inputs.AddRange(_triggers[element]) : tree[element].Inputs;

    /// <summary>The OR itself, under the dependent's name.</summary>
    /// <param name="dependent">Stays in the tree, for its own failure.</param>
    /// <param name="standIn">The element that has failed whenever a trigger has, or -1 to leave that trigger out.</param>
    public Element GateFor(int dependent, Func<int, int> standIn) =>
        new(tree[dependent].Name, ElementKind.Or, [dependent, .. _triggers[dependent].Select(standIn).Where(input => input >= 0)]);

    /// <summary>Walks depth first from the roots through <see cref="CausesOf"/>, in time by the size of what it reaches.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="isLeaf">Whether to pass over an element's causes.</param>
    /// <returns>All that it reaches, each after its causes but for those that close a cycle; and those of them that reach a cycle.</returns>
    public (List<int> Order, HashSet<int> Cyclic) Below(IEnumerable<int> roots, Func<int, bool>? isLeaf = null)
    {
        List<int> order = [];
        HashSet<int> entered = [];

        // An element counts as cyclic while it is on the path, since whatever meets it then has closed a cycle.
        HashSet<int> cyclic = [];
        var path = new Stack<(int Element, ImmutableArray<int> Causes, int Next)>();
        foreach (var root in roots)
        {
            Enter(root);
            while (path.TryPop(out var step))
            {
                if (step.Next < step.Causes.Length)
                {
                    path.Push(step with { Next = step.Next + 1 });
                    Enter(step.Causes[step.Next]);
                    continue;
                }

                order.Add(step.Element);
                if (!step.Causes.Any(cyclic.Contains))
                {
                    cyclic.Remove(step.Element);
                }
            }
        }

        return (order, cyclic);

        void Enter(int element)
        {
            if (entered.Add(element))
            {
                cyclic.Add(element);
                path.Push((element, isLeaf?.Invoke(element) is true ? [] : CausesOf(element), 0));
            }
        }
    }
}
