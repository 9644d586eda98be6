namespace GalileoTools.Transforms;

/// <summary>AND(POR(a, b), POR(a, c)) → POR(a, b, c); AND(POR(a, b), b) → PAND(a, b).</summary>
/// <proof>Rules/JoinPors.v: same_first, with_second</proof>
internal sealed class JoinPors : IRule
{
    public string Name => "join-pors";

    public string Summary => "Below an AND, a POR joins another with the same first input, or forms a PAND with its second.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.And || PriorityInputs.Of(gate) is not [_, ..] ordering)
        {
            return false;
        }

        var inputs = gate.Inputs.ToHashSet();
        var changes = new Dictionary<Node, Node[]>();
        foreach (var group in ordering.Where(input => Provided(input.Kind is ElementKind.Por)).GroupBy(por => por.Inputs[0]))
        {
            if (group.ToArray() is [var one, _, ..] alike)
            {
                changes.Fuse(alike, graph.AddGate(one, "joined", ElementKind.Por, [group.Key, .. alike.SelectMany(por => por.Inputs.Skip(1))]));
            }
            else if (group.Single() is { Inputs: [_, var second] } por && Provided(inputs.Contains(second)))
            {
                changes.Fuse([por, second], graph.AddGate(por, "joined", ElementKind.Pand, por.Inputs));
            }
        }

        return graph.TrySubstitute(gate, changes);
    }
}
