namespace GalileoTools.Transforms;

/// <summary>OR(PAND(a, b), PAND(b, a)) → AND(a, b); OR(POR(a, b), POR(b, a)) → OR(a, b); OR(POR(a, b), PAND(b, a)) → a.</summary>
/// <proof>Rules/EitherOrder.v: two_pands, two_pors, por_and_pand</proof>
internal sealed class EitherOrder : IRule
{
    public string Name => "either-order";

    public string Summary => "An OR over both orders of two inputs does not depend on their order.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Or || PriorityInputs.Of(gate) is not [_, _, ..] ordering)
        {
            return false;
        }

        var unmatched = new Dictionary<(Node, Node), Node>();
        var changes = new Dictionary<Node, Node[]>();
        foreach (var input in ordering.Where(input => Provided(input.Inputs.Length == 2)))
        {
            if (!unmatched.Remove((input.Inputs[1], input.Inputs[0]), out var opposite))
            {
                unmatched.TryAdd((input.Inputs[0], input.Inputs[1]), input);
            }
            else if (Union(graph, gate, opposite, input) is { } union)
            {
                (changes[opposite], changes[input]) = (union, []);
            }
        }

        return graph.TrySubstitute(gate, changes);
    }

    private static Node[]? Union(WorkingGraph graph, Node gate, Node one, Node other) => (one.Kind, other.Kind) switch
    {
        (ElementKind.Pand, ElementKind.Pand) => [graph.AddGate(gate, "both", ElementKind.And, one.Inputs)],
        (ElementKind.Por, ElementKind.Por) => one.Inputs,
        (ElementKind.Pand, _) => Union(graph, gate, other, one),
        _ => one.Inputs is [var first, var second] && Provided(second.CanBeDropped) ? [first] : null,
    };
}
