using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>When a part's top event occurs: a Boolean function of its events if their order does not matter, else a graph of orders.</summary>
internal sealed class PartLogic(TreePart part, Func<int, bool> canFail)
{
    public TreePart Part => part;

    /// <summary>The part's elements, and any phases of Erlang events.</summary>
    public ImmutableArray<Element> Elements => Module?.Elements ?? part.Tree.Elements;

    public DynamicModule? Module { get; private init; }

    /// <summary>Null where <see cref="Function"/> says it all.</summary>
    public FailureGraph? Graph { get; private init; }

    public int Function { get; private init; }

    /// <summary>The event for each variable of the function.</summary>
    public IReadOnlyList<int> Variables { get; private init; } = [];

    private bool CanFail => Graph is null ? Function != Bdd.False : Graph.Start is not [{ State: FailureGraph.Safe }];

    /// <summary>The logic of each part that bears on the top event, each after those below it, and the diagram that holds their functions.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="effort">The limits.</param>
    /// <param name="isKept">Whether the event of that name stays a variable of a static part even if it never fails.</param>
    public static (List<PartLogic> Parts, Bdd Bdd) Of(FaultTree tree, FormulaEffort effort, Func<string, bool>? isKept = null)
    {
        var parts = TreePart.Of(tree, ShowsMoreThanATime, effort.Budget);
        var bdd = effort.NewDiagram();
        var logic = new Dictionary<TreePart, PartLogic>();
        foreach (var part in Enumerable.Reverse(parts))
        {
            effort.Module = part.Name;
            logic[part] = effort.WithinNodeLimit(() => Of(part, CanFail, bdd, effort));

            bool CanFail(int index) => part.Below(index) is { } below
                ? logic[below].CanFail
                : !part.Tree[index].Distribution.NeverFails || (part.Cone is { IsBoolean: true } && isKept?.Invoke(part.Tree[index].Name) == true);
        }

        var needed = new HashSet<TreePart> { parts[0] };
        var found = new List<PartLogic>();
        foreach (var part in parts.Where(needed.Contains))
        {
            found.Add(logic[part]);
            needed.UnionWith(logic[part].Events(bdd).Select(part.Below).OfType<TreePart>());
        }

        found.Reverse();
        return (found, bdd);
    }

    /// <summary>The events that matter, apart from the <c>prob=</c> events of a graph.</summary>
    public IEnumerable<int> Events(Bdd bdd) => Graph?.Events() ?? bdd.Support(Function).Select(variable => Variables[variable]);

    /// <summary>Whether the top event may never occur, given the events that may never fail. Meaningless under a negation.</summary>
    public bool MayNeverFail(Bdd bdd, Func<int, bool> mayNeverFail)
    {
        if (Graph is { } graph)
        {
            return graph.Reachable().Exists(state => !graph[state].HasFailed && graph[state].Steps.All(step => mayNeverFail(step.Event)));
        }

        var function = Function;
        while (!Bdd.IsConstant(function))
        {
            function = mayNeverFail(Variables[bdd.VariableOf(function)]) ? bdd.Low(function) : bdd.High(function);
        }

        return function == Bdd.False;
    }

    /// <summary>The function, with one of its events failed or working.</summary>
    public int Given(int basicEvent, bool hasFailed, Bdd bdd) =>
        bdd.Restrict(Function, Variables.TakeWhile(other => other != basicEvent).Count(), hasFailed);

    /// <summary>Another function of the same events.</summary>
    public PartLogic With(int function) => new(part, canFail) { Module = Module, Function = function, Variables = Variables };

    /// <summary>The logic if the event never fails by itself.</summary>
    public PartLogic Without(int basicEvent, Bdd bdd, FormulaEffort effort) => Of(part, index => index != basicEvent && canFail(index), bdd, effort);

    /// <summary>When the top event and all of these elements have failed.</summary>
    public PartLogic Together(string name, IEnumerable<int> elements, Bdd bdd, FormulaEffort effort) =>
        Of(part.Together(name, elements), canFail, bdd, effort);

    public static PartLogic Of(TreePart part, Func<int, bool> canFail, Bdd bdd, FormulaEffort effort)
    {
        if (part.Cone is { IsBoolean: true } cone)
        {
            return new PartLogic(part, canFail) { Function = cone.Function(bdd, index => canFail(index) ? null : false), Variables = cone.Order };
        }

        var module = new DynamicModule(part.Excerpt, canFail);
        var graph = FailureGraphs.Of(module, [], effort);
        return OrderIndependence.AsFunction(graph, bdd, effort) is { } function
            ? new PartLogic(part, canFail) { Module = module, Function = function, Variables = [.. Enumerable.Range(0, module.Elements.Length)] }
            : new PartLogic(part, canFail) { Module = module, Graph = graph };
    }

    /// <summary>A module can stand as one event under a dynamic gate if it fails once and for all, and not at time 0.</summary>
    private static bool ShowsMoreThanATime(FaultTree tree, int index) => tree[index].Kind.IsNegating() || tree[index].FailsAtStart();
}
