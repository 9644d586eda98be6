namespace GalileoTools.Transforms;

/// <summary>g = GATE(a, b), h = GATE(a, b) → g in both places.</summary>
/// <remarks>Two spare gates are never the same: they compete for their inputs.</remarks>
/// <proof>Rules/EqualGates.v: same_inputs, same_simult, same_negations</proof>
internal sealed class EqualGates : IRule
{
    public string Name => "equal-gates";

    public string Summary => "Two gates or restrictions of one kind over the same inputs become one.";

    public bool HoldsUnderRepair => true;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node node)
    {
        if (!IsDefinedByItsInputs(node.Kind) || !node.HasSharedInputs(node.Inputs.Length))
        {
            return false;
        }

        var inputs = Operands(node);
        var hash = inputs.Aggregate(LabelledGraph.Mix((ulong)node.Kind, (ulong)node.Quorum), (sum, input) => LabelledGraph.Mix(sum, (ulong)input));
        if (!graph.Definitions.TryGetValue(hash, out var other) || other == node || !HasDefinition(other, node, inputs))
        {
            graph.Definitions[hash] = node;
            return false;
        }

        var (survivor, copy) = Provided(CanGo(node)) ? (other, node) : (node, other);
        if (!Provided(CanGo(copy)) || !Provided(survivor.Zone == copy.Zone))
        {
            return false;
        }

        graph.Definitions[hash] = survivor;
        graph.Lineage.Unite(survivor.Name, copy.Name);
        graph.Replace(copy, survivor);
        return true;
    }

    private static bool IsDefinedByItsInputs(ElementKind kind) => kind.IsStaticGate() || kind.IsOrderGate() || kind.IsRestriction();

    private static bool CanGo(Node gate) => !gate.IsObserved && gate.Restrictions == 0 && gate.CanBeBypassed;

    private static bool HasDefinition(Node candidate, Node node, int[] inputs) =>
        candidate.Kind == node.Kind && candidate.Quorum == node.Quorum && candidate.Element.IsExclusive == node.Element.IsExclusive
        && Operands(candidate).SequenceEqual(inputs);

    private static int[] Operands(Node node)
    {
        var inputs = Array.ConvertAll(node.Inputs, input => input.Id);
        if (Provided(node.Kind.IsStaticGate() || node.Kind is ElementKind.Mutex or ElementKind.Simult))
        {
            Array.Sort(inputs);
        }

        return inputs;
    }
}
