namespace GalileoTools.Transforms;

/// <summary>KofN(a, rest) → OR(AND(a, (K-1)of(rest)), Kof(rest)), down to the last input.</summary>
/// <proof>Rules/Shannon.v: expansion, one_needed, all_needed</proof>
internal sealed class Shannon : IRule
{
    public string Name => "shannon";

    public string Summary => "A voting gate becomes AND and OR gates.";

    public bool HoldsUnderRepair => true;

    public bool IsOnRequest => true;

    public Ingredients Needs => Ingredients.Vote;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Vote || gate.Quorum == 1 || gate.Quorum == gate.Inputs.Length)
        {
            return false;
        }

        // atLeast[k] fails once k of the inputs from the current place on have. The expansions share these gates, so there are under 2KN.
        var inputs = gate.Inputs;
        var quorum = gate.Quorum;
        var atLeast = new Node?[quorum + 1];
        for (var place = inputs.Length - 1; place > 0; place--)
        {
            for (var count = Math.Min(quorum, inputs.Length - place); count >= Math.Max(1, quorum - place); count--)
            {
                atLeast[count] = graph.Combine(gate, "case", ElementKind.Or, Cases(inputs[place], count));
            }
        }

        graph.Redefine(gate, ElementKind.Or, Cases(inputs[0], quorum));
        return true;

        Node[] Cases(Node input, int count)
        {
            var with = count == 1 ? input : graph.AddGate(gate, "case", ElementKind.And, [input, atLeast[count - 1]!]);
            return atLeast[count] is { } without ? [with, without] : [with];
        }
    }
}
