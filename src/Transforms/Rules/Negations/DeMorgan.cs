namespace GalileoTools.Transforms;

/// <summary>NOT(NOT(a)) → a; NAND(NOT(a), NOT(b)) → OR(a, b); AND(NOT(a), NOT(b)) → NOR(a, b); XOR(NOT(a), NOT(b)) → XOR(a, b).</summary>
/// <proof>Rules/DeMorgan.v: double, all_negated, vote, two_in_xor</proof>
internal sealed class DeMorgan : IRule
{
    public string Name => "de-morgan";

    public string Summary => "Negations move up from the inputs of a gate, and cancel where they meet.";

    public bool HoldsUnderRepair => true;

    public Ingredients Needs => Ingredients.Negation;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (!gate.Kind.IsStaticGate() || !gate.HasInput(IsComplement))
        {
            return false;
        }

        if (gate.Kind is ElementKind.Xor)
        {
            // Each complement flips the parity.
            var flips = gate.Inputs.Count(IsComplement) / 2 * 2;
            return flips > 0 && Rewrite(ElementKind.Xor, Array.ConvertAll(gate.Inputs, Flipped));

            Node Flipped(Node input) => IsComplement(input) && flips-- > 0 ? Positive(graph, input) : input;
        }

        if (!Provided(Array.TrueForAll(gate.Inputs, IsComplement)))
        {
            return false;
        }

        var positives = Array.ConvertAll(gate.Inputs, input => Positive(graph, input));
        return gate.Kind switch
        {
            ElementKind.Not or ElementKind.Nand => Rewrite(ElementKind.Or, positives),
            ElementKind.Nor => Rewrite(ElementKind.And, positives),
            ElementKind.Iff => Rewrite(ElementKind.Iff, positives),
            ElementKind.Or => Rewrite(ElementKind.Nand, positives),
            ElementKind.Vote => Rewrite(ElementKind.Not, [graph.AtLeast(gate, "not", positives.Length - gate.Quorum + 1, positives)]),
            _ => Rewrite(ElementKind.Nor, positives),
        };

        bool Rewrite(ElementKind kind, Node[] inputs)
        {
            graph.Redefine(gate, kind is ElementKind.Nand or ElementKind.Nor && inputs.Length == 1 ? ElementKind.Not : kind, inputs);
            return true;
        }
    }

    private static bool IsComplement(Node node) =>
        (node.Kind is ElementKind.Not || (node.Kind is ElementKind.Nand or ElementKind.Nor && node.IsPrivate)) && Provided(node.CanBeBypassed);

    private static Node Positive(WorkingGraph graph, Node complement) =>
        graph.Combine(complement, "not", complement.Kind is ElementKind.Nor ? ElementKind.Or : ElementKind.And, complement.Inputs);
}
