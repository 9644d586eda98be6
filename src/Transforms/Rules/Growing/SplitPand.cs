namespace GalileoTools.Transforms;

/// <summary>PAND(OR(a, b), c) → OR(PAND(a, c), PAND(b, c)); PAND(a, PAND(b, c), d) → AND(PAND(b, c), PAND(a, c, d)).</summary>
/// <proof>Rules/SplitPand.v: at_or, at_pand</proof>
internal sealed class SplitPand : IRule
{
    public string Name => "split-pand";

    public string Summary => "A PAND splits at an OR as its first input, or at a PAND as a later one.";

    public bool IsOnRequest => true;

    public IEnumerable<string> Opposes => ["factor-priority", "unnest-pand", "chain-pands"];

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate is not { Kind: ElementKind.Pand, Inputs: [var first, var second, ..] inputs })
        {
            return false;
        }

        if (first.Kind is ElementKind.Or && Provided(first.CanBeBypassed))
        {
            var cases = first.Inputs.Select(cause => graph.AddGate(gate, "case", ElementKind.Pand, inputs.Skip(1).Prepend(cause)));
            graph.Redefine(gate, ElementKind.Or, cases);
            return true;
        }

        if (second.Kind is ElementKind.Pand)
        {
            var outer = graph.AddGate(gate, "outer", ElementKind.Pand, [first, second.Inputs[^1], .. inputs[2..]]);
            graph.Redefine(gate, ElementKind.And, [second, outer]);
            return true;
        }

        return false;
    }
}
