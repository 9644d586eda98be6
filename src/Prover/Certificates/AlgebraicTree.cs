namespace GalileoTools.Prover;

/// <summary>The part of a tree that bears on its top event, with an OR for each FDEP whose moment nothing sees.</summary>
internal sealed class AlgebraicTree
{
    private readonly string _which;

    /// <summary>Refuses, by name, what a certificate has no exact term for.</summary>
    public AlgebraicTree(FaultTree tree, string which)
    {
        _which = which;
        tree = NormalForm.InPairs(tree);
        Tree = new TreeRevision(tree).Finish(tree.Top) ?? tree;
        Refuse(element => element.HasRepair, "brings in repair, and the time-of-failure algebra lets each element fail only once");
        Refuse(element => element.Details.IsTransient, "is a transient event, and the time-of-failure algebra takes no failure back");
        Refuse(element => element is { Kind: ElementKind.Dependency, Probability.IsOne: false }, "is a PDEP, and certificates have no coins");
        Refuse(element => element.Kind.IsRestriction() && element.Inputs.Any(input => !Tree[input].IsBasicEvent),
            "restricts a gate, and certificates assume restrictions of basic events only");
        Tree = DependencyUnrolling.Apply(Tree) ?? Tree;
        Roots = PlainActivity.RootsIn(Tree);
        Dependents = [.. Enumerable.Range(0, Tree.Count).Where(index => Tree.DependenciesOn(index).Any())];
        RefuseInexactDependencies();
        var spareInputs = Tree.Elements.Where(element => element.Kind is ElementKind.Spare).SelectMany(spare => spare.Inputs);
        RootsInWakingOrder = InOrder(
            spareInputs.Where(input => Roots[input] == input),
            root => Tree.ClaimantsOf(root).Select(gate => Roots[gate]).Where(above => above != PlainActivity.Always),
            "is a spare whose module holds a spare gate that wakes it, and certificates define each waking by earlier ones");
    }

    public FaultTree Tree { get; }

    /// <summary>For each element, the input of a spare gate with which it becomes active, or <see cref="PlainActivity.Always"/>.</summary>
    public int[] Roots { get; }

    /// <summary>The roots of the spare modules, each after those of the modules that hold its spare gates.</summary>
    public ImmutableArray<int> RootsInWakingOrder { get; }

    /// <summary>The events that the remaining dependencies can fail.</summary>
    public List<int> Dependents { get; }

    private void RefuseInexactDependencies()
    {
        var isRestricted = Tree.BelowRestrictions();
        Refuse(element => element.Kind is ElementKind.Dependency && isRestricted[element.Inputs[1]],
            "is a dependency that a restriction can hold back, and certificates fail a dependent at its trigger's instant");
        if (Tree.SimultaneousDependencies)
        {
            InOrder(Dependents, index => Tree[index].IsBasicEvent ? Tree.TriggersOf(index) : Tree[index].Inputs,
                "helps to trigger itself within one step, and certificates define each time by earlier ones");
            return;
        }

        Refuse(element => element.Kind is ElementKind.Dependency && Tree[element.Inputs[1]].Distribution is Distribution.Erlang,
            "is a dependency that waits for the last phase of an event, and certificates have one time for each event");
        if (Dependents.Count > 0 && new DependencyRaces(this).Find() is var (element, reason))
        {
            throw Refusal(Tree[element], reason);
        }
    }

    /// <summary>The starts and all that they lead to, each after what it leads to. Refuses a cycle.</summary>
    private ImmutableArray<int> InOrder(IEnumerable<int> starts, Func<int, IEnumerable<int>> next, string cycle)
    {
        var graph = Tree.WithEach((element, index) => element with { Inputs = [.. next(index)] });
        var order = GraphOrder.Below(graph, starts);
        var isPlaced = new bool[Tree.Count];
        foreach (var index in order)
        {
            if (graph[index].Inputs.Any(input => !isPlaced[input]))
            {
                throw Refusal(Tree[index], cycle);
            }

            isPlaced[index] = true;
        }

        return order;
    }

    private void Refuse(Func<Element, bool> isInexpressible, string reason)
    {
        if (Tree.Elements.FirstOrDefault(isInexpressible) is { } element)
        {
            throw Refusal(element, reason);
        }
    }

    private RefusalException Refusal(Element element, string reason) => new($"no certificate: \"{element.Name}\" in the {_which} tree {reason}");
}
