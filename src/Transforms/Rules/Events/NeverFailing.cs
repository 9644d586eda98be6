namespace GalileoTools.Transforms;

/// <summary>OR(NEVER, a) → OR(a); AND(NEVER, a) → NEVER; and so on for votes, priority gates and spare gates.</summary>
/// <proof>Rules/NeverFailing.v: dropped, blocks, in_tie_gates, too_few_left</proof>
internal sealed class NeverFailing : IRule
{
    public string Name => "never-failing";

    public string Summary => "An event that never fails is dropped from its gates, or stops them from failing.";

    public Ingredients Needs => Ingredients.Constant;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (!gate.Kind.IsGate() || gate.Kind.IsNegating() || !gate.HasInput(input => input.IsNever))
        {
            return false;
        }

        if (gate.Kind is ElementKind.Spare)
        {
            return Provided(!gate.HasSideEffects) && Provided(gate.HasParentsInItsZoneOnly) && graph.TryMakeConstant(gate, hasFailed: false);
        }

        var others = Array.FindAll(gate.Inputs, input => !input.IsNever);
        var canFail = gate.Kind switch
        {
            ElementKind.Pand or ElementKind.Simult => false,
            ElementKind.Por or ElementKind.Before => !gate.Inputs[0].IsNever,
            _ => others.Length >= gate.Quorum,
        };
        return canFail ? graph.TryDrop(gate, input => input.IsNever) : graph.TryMakeConstant(gate, hasFailed: false);
    }
}
