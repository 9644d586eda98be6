using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The top event's time of failure in terms of the basic events' times.</summary>
/// <remarks>A plain module is written gate by gate. Any other is read off its graph of failure orders, so that FDEPs and spares keep their exact meaning.</remarks>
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
        _atStart = [.. tree.Elements.Where(element => element.Distribution is Distribution.Probability { Chance.IsZero: false }).Select(element => element.Name)];
        _dormant = [.. tree.Elements.Zip(DormantElements.In(tree)).Where(pair => pair.Second && !pair.First.Dormancy.IsOne).Select(pair => pair.First.Name).Except(_atStart)];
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

        var timed = tree.With([.. tree.Elements.Select(element => structure._atStart.Contains(element.Name) ? Element.Event(element.Name, new Distribution.Exponential(1)) : element)], tree.Top);
        var parts = TreePart.Of(timed, (whole, index) => whole[index].Kind.IsNegating() || structure._atStart.Contains(whole[index].Name), budget);
        foreach (var part in Enumerable.Reverse(parts))
        {
            structure._effort.Module = part.Name;
            structure._terms[part] = structure._effort.WithinNodeLimit(() => structure.Of(part));
        }

        return structure._terms[parts[0]];
    }

    private TemporalTerm Of(TreePart part)
    {
        if (part.Cone is { HasCycle: false } cone)
        {
            return GateByGate(part, cone);
        }

        var logic = PartLogic.Of(part, index => Leaf(part, part.Tree[index], index) != TemporalTerm.Never, _bdd, _effort);
        var uses = logic.Graph is not null ? null : _bdd.BottomUp(logic.Function).CountBy(node => logic.Variables[_bdd.VariableOf(node)]).ToDictionary();
        var leaves = logic.Events(_bdd).ToDictionary(index => index, index => Leaf(part, logic.Elements[index], index).Abbreviated(logic.Elements[index].Name, uses?[index] != 1));
        return logic.Graph is { } graph ? OfOrders(logic, graph, leaves) : OfFunction(logic.Function, variable => leaves[logic.Variables[variable]]);
    }

    private TemporalTerm Leaf(TreePart part, Element element, int index) => part.Below(index) is { } below ? _terms[below]
        : element.Distribution.NeverFails ? TemporalTerm.Never
        : new TemporalTerm(TemporalOperator.Event) { Name = element.Name };

    private TemporalTerm GateByGate(TreePart part, Cone cone)
    {
        var tree = part.Tree;
        var terms = new TemporalTerm[part.Tree.Count];
        var uses = cone.Order.SelectMany(index => tree[index].Kind is ElementKind.Pand or ElementKind.Iff ? tree[index].Inputs.Concat(tree[index].Inputs) : tree[index].Inputs.Concat(cone.TriggersOf(index)))
            .CountBy(index => index).ToDictionary();
        foreach (var index in cone.Order)
        {
            var element = tree[index];
            var inputs = ImmutableArray.CreateRange(tree[index].Inputs, input => terms[input]);
            var term = element.Kind switch
            {
                ElementKind.BasicEvent => TemporalTerm.Or([Leaf(part, element, index), .. cone.TriggersOf(index).Select(trigger => terms[trigger])]),
                ElementKind.Or => TemporalTerm.Or(inputs),
                ElementKind.Vote => new TemporalTerm(TemporalOperator.AtLeast, inputs) { Threshold = element.Threshold },
                ElementKind.Not or ElementKind.Nor => TemporalTerm.Not(TemporalTerm.Or(inputs)),
                ElementKind.Nand => TemporalTerm.Not(TemporalTerm.And(inputs)),
                ElementKind.Xor => new TemporalTerm(TemporalOperator.Xor, inputs),
                ElementKind.Iff => TemporalTerm.Or(TemporalTerm.And(inputs), TemporalTerm.Not(TemporalTerm.Or(inputs))),
                ElementKind.Pand => TemporalTerm.And([inputs[^1], .. inputs.Zip(inputs.Skip(1), (first, second) => TemporalTerm.Before(first, second, MayTie(element)))]),
                ElementKind.Por => TemporalTerm.Before(inputs[0], TemporalTerm.Or(inputs.Skip(1)), MayTie(element)),
                _ => TemporalTerm.And(inputs),
            };
            _effort.Spend();
            terms[index] = index == tree.Top ? term : term.Abbreviated(element.IsBasicEvent && cone.TriggersOf(index).Any() ? null : element.Name, uses[index] > 1);
        }

        return terms[tree.Top];

        // Distinct events and independent modules fail at distinct times, except at time 0.
        bool MayTie(Element gate) => gate.Inputs.Distinct().Count() < gate.Inputs.Length || gate.Inputs.Any(input => !tree[input].IsBasicEvent || _atStart.Contains(tree[input].Name));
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
            var term = TemporalTerm.Or(TemporalTerm.And(x, terms[high]), _bdd.Or(low, high) == high ? terms[low] : TemporalTerm.And(TemporalTerm.Not(x), terms[low]));
            terms[node] = node == function ? term : term.Abbreviated(null, uses[node] > 1);
        }

        return terms[function];
    }

    /// <summary>A state is entered when the one before it has been, and the event between them is the first of those that could fail there.</summary>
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
            var entered = steps.IsEmpty ? TemporalTerm.Or(ways[state]) : TemporalTerm.Or(ways[state]).Abbreviated(null, onward.Length > 1 || graph[state].HasFailed);
            failed.Add(graph[state].HasFailed ? TemporalTerm.And(entered, TemporalTerm.Not(TemporalTerm.Or(steps.Select(Time)))) : TemporalTerm.Never);
            foreach (var step in onward)
            {
                var rivals = steps.Where(other => other.Event != step.Event && other.Branches[0] != step.Branches[0]);
                ways[step.Branches[0].State].Add(TemporalTerm.And(entered, TemporalTerm.Before(Time(step), TemporalTerm.Or(rivals.Select(Time)), mayTie)));
            }
        }

        return TemporalTerm.Or(failed);

        TemporalTerm Time(FailureStep step) => logic.Elements[step.Event].Name is var name && _dormant.Contains(name) && leaves[step.Event].Kind is TemporalOperator.Event
            ? new TemporalTerm(step.IsDormant ? TemporalOperator.DormantEvent : TemporalOperator.ActiveEvent) { Name = name }
            : leaves[step.Event];
    }
}
