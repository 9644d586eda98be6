namespace GalileoTools.Transforms;

/// <summary>GATE(a) → a.</summary>
/// <proof>Rules/SingleInput.v: one_input, xor_of_one</proof>
internal sealed class SingleInput : IRule
{
    public string Name => "single-input";

    public string Summary => "A gate with one input is that input.";

    public bool HoldsUnderRepair => true;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Inputs is not [var input] || !(gate.Quorum == 1 || gate.Kind is ElementKind.Pand or ElementKind.Por or ElementKind.Xor))
        {
            return false;
        }

        var passesName = input.IsPrivate && NameGivesWay(graph.Lineage, input, gate);
        if (!Provided(passesName || !gate.Is(Traits.Kept)) || !MeansTheSame(input, gate) || !SuitsStorm(input, gate))
        {
            return false;
        }

        graph.Replace(gate, input);
        if (passesName)
        {
            graph.PassOnName(gate, input);
        }
        else if (gate.Element.Details.Comment is { } comment)
        {
            input.Rename(input.Name, input.Element.Details with { Comment = comment });
        }

        return true;
    }

    /// <summary>The user's basic events keep their names. Any other gives way to the top's or a kept gate's, and a made-up one to any.</summary>
    private static bool NameGivesWay(Lineage lineage, Node input, Node gate) =>
        lineage.IsMadeUp(input.Name) || (gate.IsObserved && (!input.IsEvent || lineage.IsRewritten(input.Name)));

    /// <summary>In a SEQ a gate may fail in the same step as the input before it, while a basic event may not.</summary>
    private static bool MeansTheSame(Node input, Node gate) =>
        Provided(gate.Restrictions == 0) && Provided(gate.CanBeBypassed) && Provided(gate.Claims == 0 || input.Claims == 0);

    /// <summary>Whether no priority gate becomes a shared spare, and Storm still folds the twins that it did.</summary>
    private static bool SuitsStorm(Node input, Node gate) =>
        Provided(gate.Claims < 2 || !input.Kind.IsOrderGate()) && Provided(!gate.Is(Traits.Twin) || !input.IsTied);
}
