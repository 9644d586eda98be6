namespace GalileoTools.Transforms;

/// <summary>OR(PAND(a, c), PAND(b, c)) → PAND(OR(a, b), c), and likewise with AND for OR, and with POR for PAND.</summary>
/// <proof>Rules/FactorPriority.v: or_of_pands, or_of_pors, and_of_pands, and_of_pors</proof>
internal sealed class FactorPriority : IRule
{
    public string Name => "factor-priority";

    public string Summary => "Priority gates below an AND or OR that differ only in their first input become one.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Or) || PriorityInputs.Of(gate) is not [_, _, ..] ordering)
        {
            return false;
        }

        var changes = new Dictionary<Node, Node[]>();
        foreach (var group in ordering.GroupBy(input => (input.Kind, Later: string.Join(' ', input.Inputs.Skip(1).Select(later => later.Id)))))
        {
            if (group.ToArray() is [{ Inputs: [_, _, ..] } one, _, ..] alike)
            {
                var first = graph.AddGate(one, "first", gate.Kind, alike.Select(each => each.Inputs[0]));
                changes.Fuse(alike, graph.AddGate(one, "joined", one.Kind, one.Inputs.Skip(1).Prepend(first)));
            }
        }

        return graph.TrySubstitute(gate, changes);
    }
}
