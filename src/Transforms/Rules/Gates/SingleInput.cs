namespace GalileoTools.Transforms;

/// <summary>GATE(a) → a.</summary>
/// <remarks>In a SEQ a gate may fail in the same step as the input before it, while a basic event may not.</remarks>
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

        // The user's basic events keep their names. Any other name gives way to that of the top or a kept gate, and a made-up name to any.
        var passesName = input.IsPrivate && (graph.Lineage.IsMadeUp(input.Name) || (gate.IsObserved && (!input.IsEvent || graph.Lineage.IsRewritten(input.Name))));
        if (!Provided(passesName || !gate.Is(Traits.Kept))
            || !Provided(gate.Restrictions == 0)
            || !Provided(gate.CanBeBypassed)
            || !Provided(gate.Claims == 0 || input.Claims == 0)
            || !Provided(gate.Claims < 2 || !input.Kind.IsPriorityGate())
            || !Provided(!gate.Is(Traits.Twin) || !input.IsTied))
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
}
