namespace GalileoTools.Transforms;

/// <summary>OR(a, AND(a, b)) → OR(a); AND(a, OR(a, b)) → AND(a); AND(a, PAND(a, b)) → AND(PAND(a, b)).</summary>
/// <proof>Rules/Absorb.v: below_or, below_and</proof>
internal sealed class Absorb : IRule
{
    public string Name => "absorb";

    public string Summary => "An AND or OR loses an input that another of its inputs makes redundant.";

    public bool HoldsUnderRepair => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Or))
        {
            return false;
        }

        // Below an OR, the failure of a marked node fails the gate. Below an AND, the gate cannot fail before a marked node has.
        var (direct, indirect) = (graph.NewMark(), graph.NewMark());
        foreach (var input in gate.Inputs)
        {
            input.Mark = Math.Max(input.Mark, direct);
            foreach (var below in Operands(graph, input, sufficient: gate.Kind is ElementKind.Or))
            {
                below.Mark = indirect;
            }
        }

        return gate.HasInput(input => IsRedundant(graph, gate, input, direct))
            && graph.TryShorten(gate, Array.FindAll(gate.Inputs, input => !IsRedundant(graph, gate, input, direct)));
    }

    private static bool IsRedundant(WorkingGraph graph, Node gate, Node input, int direct)
    {
        var isCovered = input.Mark > direct;
        foreach (var below in Operands(graph, input, sufficient: gate.Kind is ElementKind.And))
        {
            isCovered |= below.Mark >= direct;
        }

        return isCovered && Provided(input.CanBeDropped);
    }

    /// <summary>The inputs of which each is enough to fail the node, or those without which it cannot fail.</summary>
    private static ArraySegment<Node> Operands(WorkingGraph graph, Node node, bool sufficient) => node.Kind switch
    {
        ElementKind.Or when sufficient && node.IsCheapToSearch => node.Inputs,
        var kind when !sufficient && node.IsCheapToSearch && (kind is ElementKind.And || Provided(!graph.IsRepairable)) => node.NecessaryInputs,
        _ => ArraySegment<Node>.Empty,
    };
}
