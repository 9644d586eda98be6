namespace GalileoTools.Transforms;

/// <summary>AND(OR(t, a), OR(t, b)) → OR(t, AND(a, b)); 2of3(OR(t, a), OR(t, b), c) → OR(t, 2of3(a, b, c)).</summary>
/// <remarks>What is left below no longer shares t, and so often falls into independent modules.</remarks>
/// <proof>Rules/CommonCause.v: from_and, from_vote, emptied</proof>
internal sealed class CommonCause : IRule
{
    public string Name => "common-cause";

    public string Summary => "A cause that the OR inputs of an AND or a vote share moves above that gate.";

    public bool HoldsUnderRepair => true;

    public bool TryApply(WorkingGraph graph, Node gate) =>
        gate.Kind is ElementKind.And or ElementKind.Vote && Factoring.TryLift(graph, gate, ElementKind.Or);
}
