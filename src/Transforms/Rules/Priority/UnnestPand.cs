namespace GalileoTools.Transforms;

/// <summary>PAND(a, PAND(b, c), …) → PAND(AND(a, b), c, …).</summary>
/// <remarks>Below the AND, Storm can fold a and b if they are alike.</remarks>
/// <proof>Rules/UnnestPand.v: second_input</proof>
internal sealed class UnnestPand : IRule
{
    public string Name => "unnest-pand";

    public string Summary => "Two inputs that only have to fail before a third share an AND.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate is not { Kind: ElementKind.Pand, Inputs: [var first, var inner, .. var later] }
            || inner is not { Kind: ElementKind.Pand, Inputs: [var second, var last] }
            || !Provided(inner.IsPrivate)
            || !Provided(!gate.IsDelicate))
        {
            return false;
        }

        graph.SetInputs(gate, [graph.AddGate(gate, "first", ElementKind.And, [first, second]), last, .. later]);
        return true;
    }
}
