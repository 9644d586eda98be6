namespace GalileoTools.Transforms;

/// <summary>OR(AND(t, a), AND(t, b)) → AND(t, OR(a, b)); 2of3(AND(t, a), AND(t, b), c) → AND(t, 2of3(a, b, c)).</summary>
/// <proof>Rules/Factor.v: from_or, from_vote, emptied</proof>
internal sealed class Factor : IRule
{
    public string Name => "factor";

    public string Summary => "A condition that the AND inputs of an OR or a vote share moves above that gate.";

    public bool HoldsUnderRepair => true;

    public bool TryApply(WorkingGraph graph, Node gate) =>
        gate.Kind is ElementKind.Or or ElementKind.Vote && Factoring.TryLift(graph, gate, ElementKind.And);
}
