namespace GalileoTools.Transforms;

/// <summary>AND(PAND(a, b), PAND(b, a)) → NEVER, and likewise with POR, and for PAND(a, b, a).</summary>
/// <proof>Rules/ConflictingOrders.v: pand_orders, por_orders, inherited, conflict</proof>
internal sealed class ConflictingOrders : IRule
{
    public string Name => "conflicting-orders";

    public string Summary => "A gate that needs a before b and b before a never fails, if the two cannot tie.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Pand) || !(OrdersSharedInputs(gate) || gate.HasInput(OrdersSharedInputs)))
        {
            return false;
        }

        var orders = gate.Inputs.Append(gate).Where(OrdersSharedInputs).SelectMany(Orders).ToHashSet();
        var conflicts = orders.Where(order => order.First.Id < order.Second.Id && orders.Contains((order.Second, order.First)));
        return conflicts.Any(order => graph.CannotTie(order.First, order.Second)) && graph.TryMakeConstant(gate, hasFailed: false);
    }

    private static bool OrdersSharedInputs(Node node) => node.Kind.IsPriorityGate() && node.IsCheapToSearch && node.HasSharedInputs(2);

    /// <summary>Pairs of inputs of which the first must fail no later than the second for the gate to fail.</summary>
    private static IEnumerable<(Node First, Node Second)> Orders(Node gate)
    {
        const int Reach = 8;
        var inputs = gate.Inputs;
        return gate.Kind is ElementKind.Por
            ? inputs.Select(later => (inputs[0], later))
            : inputs.SelectMany((first, place) => inputs.Skip(place + 1).Take(Reach).Select(later => (first, later)));
    }
}
