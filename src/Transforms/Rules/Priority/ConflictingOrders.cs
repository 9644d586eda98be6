using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>AND(PAND(a, b), PAND(b, a)) → NEVER, and likewise with POR, and for PAND(a, b, a).</summary>
internal sealed class ConflictingOrders : IRule
{
    public string Name => "conflicting-orders";

    public string Summary => "A gate that needs a before b and b before a never fails, if the two cannot tie.";

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Pand) || !(gate.HasSharedInputs(2) || gate.HasInput(input => input.Kind.IsPriorityGate())))
        {
            return false;
        }

        var orders = gate.Inputs.Where(input => input.IsCheapToSearch).Append(gate).SelectMany(Orders).ToHashSet();
        return orders.Any(order => order.First.Id < order.Second.Id && orders.Contains((order.Second, order.First)) && graph.CannotTie(order.First, order.Second))
            && graph.TryMakeConstant(gate, hasFailed: false);
    }

    /// <summary>Pairs of shared inputs of which the first must fail no later than the second for the gate to fail.</summary>
    private static IEnumerable<(Node First, Node Second)> Orders(Node gate)
    {
        const int Reach = 8;
        var shared = gate.Kind.IsPriorityGate() ? Array.FindAll(gate.Inputs, input => input.IsShared) : [];
        return gate.Kind is ElementKind.Por
            ? shared.Select(later => (gate.Inputs[0], later))
            : shared.SelectMany((first, place) => shared.Skip(place + 1).Take(Reach).Select(later => (first, later)));
    }
}
