namespace GalileoTools.Transforms;

/// <summary>AND(OR(a, b), c) → OR(AND(a, c), AND(b, c)).</summary>
internal sealed class Distribute : IRule
{
    public string Name => "distribute";

    public string Summary => "An AND over an OR becomes an OR over ANDs.";

    public bool HoldsUnderRepair => true;

    public bool IsOnRequest => true;

    public IEnumerable<string> Opposes => ["factor", "common-cause", "context", "irrelevance"];

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        var place = gate is { Kind: ElementKind.And, Inputs.Length: > 1 }
            ? Array.FindIndex(gate.Inputs, input => input.Kind is ElementKind.Or && Provided(input.CanBeBypassed))
            : -1;
        if (place < 0)
        {
            return false;
        }

        var inputs = gate.Inputs;
        var cases = inputs[place].Inputs.Select(cause => graph.AddGate(gate, "case", ElementKind.And, [.. inputs[..place], cause, .. inputs[(place + 1)..]]));
        graph.Redefine(gate, ElementKind.Or, cases);
        return true;
    }
}
