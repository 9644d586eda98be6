namespace GalileoTools.Transforms;

/// <summary>AND(OR(a, b), c) → OR(AND(a, c), AND(b, c)).</summary>
/// <proof>Rules/Distribute.v: and_over_or</proof>
internal sealed class Distribute : IRule
{
    public string Name => "distribute";

    public string Summary => "An AND over an OR becomes an OR over ANDs.";

    public bool HoldsUnderRepair => true;

    public bool IsOnRequest => true;

    public IEnumerable<string> Opposes => ["factor", "common-cause", "context", "irrelevance"];

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate is not { Kind: ElementKind.And, Inputs: [_, _, ..] inputs } || Array.FindIndex(inputs, CanBeSplit) is not (>= 0 and var place))
        {
            return false;
        }

        Node Case(Node cause) => graph.AddGate(gate, "case", ElementKind.And, [.. inputs[..place], cause, .. inputs[(place + 1)..]]);
        graph.Redefine(gate, ElementKind.Or, inputs[place].Inputs.Select(Case));
        return true;
    }

    private static bool CanBeSplit(Node input) => input.Kind is ElementKind.Or && Provided(input.CanBeBypassed);
}
