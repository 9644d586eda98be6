namespace GalileoTools.Transforms;

/// <summary>1ofN(…) → OR(…); NofN(…) → AND(…); INHIBIT(…) → AND(…).</summary>
/// <proof>Rules/PlainGates.v: vote_of_one, vote_of_all, inhibit</proof>
internal sealed class PlainGates : IRule
{
    public string Name => "plain-gates";

    public string Summary => "A vote of one is an OR; a vote of all, and an inhibit gate, are an AND.";

    public bool HoldsUnderRepair => true;

    public bool OnlyTidies => true;

    public Ingredients Needs => Ingredients.Vote;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.Vote or ElementKind.Inhibit) || !Provided(gate.Quorum == 1 || gate.Quorum == gate.Inputs.Length))
        {
            return false;
        }

        graph.Redefine(gate, gate.Quorum == 1 ? ElementKind.Or : ElementKind.And, gate.Inputs);
        return true;
    }
}
