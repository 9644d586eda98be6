namespace GalileoTools.Transforms;

/// <summary>NOT(NEVER) → ALWAYS; NAND(ALWAYS, a) → NAND(a); XOR(a, a, b) → XOR(b); IFF(ALWAYS, a) → AND(a); AND(a, NOT(a)) → NEVER.</summary>
/// <remarks>Nothing dynamic lies above a negation, so here the order within time 0 does not count.</remarks>
/// <proof>Rules/ConstantNegations.v: opposites, with_never, with_always, twice_in_xor, none_left</proof>
internal sealed class ConstantNegations : IRule
{
    public string Name => "constant-negations";

    public string Summary => "Constants, repeated inputs and an input beside its own negation decide a negating gate.";

    public Ingredients Needs => Ingredients.Negation;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is ElementKind.And or ElementKind.Or or ElementKind.Nand or ElementKind.Nor or ElementKind.Iff && HasOpposites(gate))
        {
            return graph.TryMakeConstant(gate, hasFailed: gate.Kind is ElementKind.Or or ElementKind.Nand);
        }

        if (!gate.Kind.IsNegating())
        {
            return false;
        }

        var (never, always) = (gate.Inputs.Count(input => input.IsNever), gate.Inputs.Count(input => input.IsCertain));
        var open = Array.FindAll(gate.Inputs, input => !input.IsNever && !input.IsCertain);
        if (gate.Kind is ElementKind.Xor)
        {
            open = [.. open.CountBy(input => input).Where(entry => entry.Value % 2 == 1).Select(entry => entry.Key)];
        }

        var (isDecided, hasFailed) = gate.Kind switch
        {
            ElementKind.Xor => (open.Length == 0, always % 2 == 1),
            ElementKind.Iff when never > 0 && always > 0 => (true, false),
            ElementKind.Iff => (open.Length == 0 || gate.Inputs.Length == 1, true),
            ElementKind.Nor => (always > 0 || open.Length == 0, always == 0),
            _ => (never > 0 || open.Length == 0, never > 0),
        };
        if (isDecided)
        {
            return graph.TryMakeConstant(gate, hasFailed);
        }

        if (open.Length == gate.Inputs.Length || !Provided(gate.Inputs.Except(open).All(input => input.CanBeDropped)))
        {
            return false;
        }

        var (kind, inputs) = gate.Kind switch
        {
            ElementKind.Iff => (always > 0 ? ElementKind.And : ElementKind.Nor, open),
            ElementKind.Xor when always % 2 == 1 => (ElementKind.Not, [graph.AddGate(gate, "not", ElementKind.Xor, open)]),
            _ => (gate.Kind, open),
        };
        graph.Redefine(gate, kind, inputs);
        return true;
    }

    private static bool HasOpposites(Node gate) =>
        gate.HasInput(input => input.Kind is ElementKind.Not)
        && gate.Inputs.Where(input => input.Kind is ElementKind.Not).Select(not => not.Inputs[0]).Intersect(gate.Inputs).Any();
}
