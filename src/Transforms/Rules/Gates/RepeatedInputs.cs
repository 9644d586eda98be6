namespace GalileoTools.Transforms;

/// <summary>AND(a, a, b) → AND(a, b), and likewise for OR, NAND, NOR, IFF and POR; PAND(a, a, b) → PAND(a, b).</summary>
/// <remarks>In a voting gate an input counts as often as it is listed, and PAND(a, b, a) asks for a tie.</remarks>
/// <proof>Rules/RepeatedInputs.v: in_and_or, in_por, in_pand, in_negations</proof>
internal sealed class RepeatedInputs : IRule
{
    public string Name => "repeated-inputs";

    public string Summary => "An input that is listed twice is listed once, where that makes no difference.";

    public bool HoldsUnderRepair => true;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        var isIdempotent = gate.Kind is ElementKind.And or ElementKind.Or
            or ElementKind.Nand or ElementKind.Nor or ElementKind.Iff or ElementKind.Por;
        if (!(isIdempotent || gate.Kind is ElementKind.Pand) || !gate.HasSharedInputs(2))
        {
            return false;
        }

        List<Node> inputs = [];
        var listed = graph.NewMark();
        foreach (var input in gate.Inputs)
        {
            if (input.Mark != listed || !Provided(isIdempotent || inputs[^1] == input))
            {
                inputs.Add(input);
            }

            input.Mark = listed;
        }

        return graph.TryShorten(gate, inputs);
    }
}
