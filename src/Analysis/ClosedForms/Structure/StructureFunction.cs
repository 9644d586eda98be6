using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The top event's time of failure in terms of the basic events' times.</summary>
/// <remarks>A plain module is written gate by gate. Any other is read off its failure orders, so FDEPs and spares keep their meaning.</remarks>
internal sealed class StructureFunction
{
    private readonly FormulaEffort _effort;
    private readonly Bdd _bdd;
    private readonly HashSet<string> _atStart;
    private readonly HashSet<string> _dormant;
    private readonly Dictionary<TreePart, TemporalTerm> _terms = [];

    private StructureFunction(FaultTree tree, Budget budget)
    {
        _effort = new FormulaEffort(budget, tree.TopEvent);
        _bdd = _effort.NewDiagram();
        _atStart = [.. tree.Elements.Where(element => element.FailsAtStart()).Select(element => element.Name)];
        var isDormant = DormantElements.In(tree);
        var sleepers = tree.Elements.Where((element, index) => isDormant[index] && !element.Dormancy.IsOne && !element.FailsAtStart());
        _dormant = [.. sleepers.Select(element => element.Name)];
    }

    /// <summary>Refuses a race, and a PDEP whose coin matters.</summary>
    public static TemporalTerm Of(FaultTree tree, Budget budget)
    {
        var structure = new StructureFunction(tree, budget);
        if (structure._atStart.Count > 1 && !tree.Elements.All(element => element.IsBasicEvent || element.Kind.IsStaticGate()))
        {
            // Here a prob= event is a time like any other, so a race among them at time 0 has to be found first.
            PartLogic.Of(tree, structure._effort);
        }

        var timed = tree.Elements.Select(element => element.FailsAtStart() ? Element.Event(element.Name, new Distribution.Exponential(1)) : element);
        var parts = TreePart.Of(tree.With([.. timed], tree.Top), structure.ShowsMoreThanATime, budget);
        foreach (var part in Enumerable.Reverse(parts))
        {
            structure._effort.Module = part.Name;
            structure._terms[part] = structure._effort.WithinNodeLimit(() => structure.Of(part));
        }

        return structure._terms[parts[0]];
    }

    private bool ShowsMoreThanATime(FaultTree tree, int index) => tree[index].Kind.IsNegating() || _atStart.Contains(tree[index].Name);

    private TemporalTerm Of(TreePart part)
    {
        if (part.Cone is { HasCycle: false } cone && !TellsStepsAtStart(part.Tree, cone))
        {
            return GateByGate(part, cone);
        }

        var logic = PartLogic.Of(part, index => Leaf(part, part.Tree[index], index) != TemporalTerm.Never, _bdd, _effort);
        var uses = logic.Graph is null ? _bdd.BottomUp(logic.Function).CountBy(node => logic.Variables[_bdd.VariableOf(node)]).ToDictionary() : null;
        var leaves = logic.Events(_bdd).ToDictionary(
            index => index,
            index => Leaf(part, logic.Elements[index], index).Abbreviated(logic.Elements[index].Name, uses?[index] != 1));
        return logic.Graph is { } graph ? OfOrders(logic, graph, leaves) : OfFunction(logic.Function, variable => leaves[logic.Variables[variable]]);
    }

    /// <summary>Two events that fail at time 0 have equal times but do not tie, so a gate that compares them is no plain operator.</summary>
    private bool TellsStepsAtStart(FaultTree tree, Cone cone)
    {
        var early = cone.Order.Where(index => _atStart.Contains(tree[index].Name)).ToHashSet();
        if (early.Count < 2)
        {
            return false;
        }

        foreach (var index in cone.Order.Where(index => tree[index].Inputs.Any(early.Contains)))
        {
            early.Add(index);
        }

        return early.Any(index => tree[index].Kind.IsOrderGate() && tree[index].Inputs.Count(early.Contains) > 1);
    }

    private TemporalTerm Leaf(TreePart part, Element element, int index) => part.Below(index) switch
    {
        { } below => _terms[below],
        _ when element.Distribution.NeverFails => TemporalTerm.Never,
        _ => new TemporalTerm(TemporalOperator.Event) { Name = element.Name },
    };

    private TemporalTerm GateByGate(TreePart part, Cone cone)
    {
        var tree = part.Tree;
        var terms = new TemporalTerm[tree.Count];
        var uses = cone.Order.SelectMany(Operands).CountBy(index => index).ToDictionary();
        foreach (var index in cone.Order)
        {
            var element = tree[index];
            var inputs = ImmutableArray.CreateRange(cone.Gates.CausesOf(index), input => terms[input]);
            var term = element.Kind switch
            {
                ElementKind.BasicEvent => TemporalTerm.Or([Leaf(part, element, index), .. inputs]),
                ElementKind.Or => TemporalTerm.Or(inputs),
                ElementKind.Vote => new TemporalTerm(TemporalOperator.AtLeast, inputs) { Threshold = element.Threshold },
                ElementKind.Not or ElementKind.Nor => TemporalTerm.Not(TemporalTerm.Or(inputs)),
                ElementKind.Nand => TemporalTerm.Not(TemporalTerm.And(inputs)),
                ElementKind.Xor => new TemporalTerm(TemporalOperator.Xor, inputs),
                ElementKind.Iff => TemporalTerm.Or(TemporalTerm.And(inputs), TemporalTerm.Not(TemporalTerm.Or(inputs))),
                ElementKind.Pand => TemporalTerm.And(
                    [inputs[^1], .. inputs.Zip(inputs.Skip(1), (first, second) => TemporalTerm.Before(first, second, MayTie(element)))]),
                ElementKind.Por => TemporalTerm.Before(inputs[0], TemporalTerm.Or(inputs.Skip(1)), MayTie(element)),
                ElementKind.Before => TemporalTerm.Before(inputs[0], TemporalTerm.Or(inputs.Skip(1)), mayTie: false),
                ElementKind.Simult => TemporalTerm.And(
                    inputs.Zip(inputs.Skip(1).Append(inputs[0]), (first, second) => TemporalTerm.Before(first, second, mayTie: true))),
                _ => TemporalTerm.And(inputs),
            };
            _effort.Spend();
            var name = element.IsBasicEvent && !inputs.IsEmpty ? null : element.Name;
            terms[index] = index == tree.Top ? term : term.Abbreviated(name, uses[index] > 1);
        }

        return terms[tree.Top];

        IEnumerable<int> Operands(int index) =>
            tree[index].Kind is ElementKind.Pand or ElementKind.Simult or ElementKind.Iff
                ? tree[index].Inputs.Concat(tree[index].Inputs)
                : cone.Gates.CausesOf(index);

        // Distinct events and independent modules fail at distinct times, except at time 0.
        bool MayTie(Element gate) => gate.Inputs.Distinct().Count() < gate.Inputs.Length
            || gate.Inputs.Any(input => !tree[input].IsBasicEvent || _atStart.Contains(tree[input].Name));
    }

    private TemporalTerm OfFunction(int function, Func<int, TemporalTerm> leaf)
    {
        var nodes = _bdd.BottomUp(function);
        var uses = nodes.SelectMany(node => (int[])[_bdd.Low(node), _bdd.High(node)]).CountBy(node => node).ToDictionary();
        var terms = new Dictionary<int, TemporalTerm> { [Bdd.False] = TemporalTerm.Never, [Bdd.True] = TemporalTerm.Always };
        foreach (var node in nodes)
        {
            var x = leaf(_bdd.VariableOf(node));
            var low = _bdd.Low(node);
            var high = _bdd.High(node);
            var otherwise = _bdd.Or(low, high) == high ? terms[low] : TemporalTerm.And(TemporalTerm.Not(x), terms[low]);
            var term = TemporalTerm.Or(TemporalTerm.And(x, terms[high]), otherwise);
            terms[node] = node == function ? term : term.Abbreviated(null, uses[node] > 1);
        }

        return terms[function];
    }

    /// <summary>A state is entered when the one before it has been, and the event between them is the first that could fail there.</summary>
    private TemporalTerm OfOrders(PartLogic logic, FailureGraph graph, Dictionary<int, TemporalTerm> leaves)
    {
        var states = graph.Reachable();
        if (graph.Start.Length > 1 || states.Exists(state => graph[state].Steps.Any(step => step.Branches.Length > 1)))
        {
            var coin = logic.Elements.First(element => !element.Probability.IsOne);
            throw new RefusalException($"\"{coin.Name}\" fails its dependents by chance, which a structure function cannot express", coin.Span);
        }

        var mayTie = logic.Elements.Any(element => _atStart.Contains(element.Name));
        var ways = states.ToDictionary(state => state, _ => new List<TemporalTerm>());
        var failed = new List<TemporalTerm>();
        ways[graph.Start[0].State].Add(TemporalTerm.Always);
        foreach (var state in states.Where(state => state != FailureGraph.Safe))
        {
            var steps = graph[state].Steps;
            _effort.Spend(steps.Length * steps.Length);
            var onward = steps.RemoveAll(step => step.Branches[0].State == FailureGraph.Safe);
            var reached = TemporalTerm.Or(ways[state]);
            var entered = steps.IsEmpty ? reached : reached.Abbreviated(null, onward.Length > 1 || graph[state].HasFailed);
            if (graph[state].HasFailed)
            {
                failed.Add(TemporalTerm.And(entered, TemporalTerm.Not(TemporalTerm.Or(steps.Select(Time)))));
            }

            foreach (var step in onward)
            {
                var rivals = steps.Where(other => other.Event != step.Event && other.Branches[0] != step.Branches[0]);
                var isFirst = TemporalTerm.Before(Time(step), TemporalTerm.Or(rivals.Select(Time)), mayTie);
                ways[step.Branches[0].State].Add(TemporalTerm.And(entered, isFirst));
            }
        }

        return TemporalTerm.Or(failed);

        TemporalTerm Time(FailureStep step) =>
            logic.Elements[step.Event].Name is var name && _dormant.Contains(name) && leaves[step.Event].Kind is TemporalOperator.Event
                ? new TemporalTerm(step.IsDormant ? TemporalOperator.DormantEvent : TemporalOperator.ActiveEvent) { Name = name }
                : leaves[step.Event];
    }
}
