namespace GalileoTools.Transforms;

/// <summary>PAND(OR(a, b), a, …) → PAND(a, …); POR(a, AND(a, b), …) → POR(a, …).</summary>
/// <proof>Rules/ImpliedOrder.v: in_pand, in_por</proof>
internal sealed class ImpliedOrder : IRule
{
    public string Name => "implied-order";

    public string Summary => "A priority gate loses an input whose place in the order is certain anyway.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate) => gate switch
    {
        { Kind: ElementKind.Pand, Inputs: [var first, var second, ..] } => Provided(second.Implies(first)) && graph.TryDropFirst(gate),
        { Kind: ElementKind.Por, Inputs: [var first, ..] } => graph.TryDrop(gate, input => input != first && Provided(input.Implies(first))),
        _ => false,
    };
}
