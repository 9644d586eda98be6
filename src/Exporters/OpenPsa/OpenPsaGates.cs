namespace GalileoTools.Exporters;

/// <summary>Fits the gates to SCRAM: no argument twice, two arguments to an XOR, a threshold strictly inside its range, no IFF.</summary>
internal static class OpenPsaGates
{
    public static void WithOpenPsaGates(this Lowering lowering)
    {
        lowering.WithoutInhibitGates();
        lowering.Replace(gate => gate.Kind is ElementKind.Iff, gate => gate with
        {
            Kind = ElementKind.Or,
            Inputs = [AddPart(gate, "all", ElementKind.And, gate.Inputs), AddPart(gate, "none", ElementKind.Nor, gate.Inputs)],
        });
        lowering.Replace(
            gate => gate.Kind is ElementKind.Vote && (gate.Threshold == 1 || gate.Threshold == gate.Inputs.Length),
            gate => gate with { Kind = gate.Threshold == 1 ? ElementKind.Or : ElementKind.And });
        lowering.WithDistinctInputs();
        lowering.Replace(gate => gate is { Kind: ElementKind.Xor, Inputs.Length: > 2 }, gate =>
        {
            var rest = gate.Inputs[..^1].Aggregate((odd, input) => AddPart(gate, "part", ElementKind.Xor, [odd, input]));
            return gate with { Inputs = [rest, gate.Inputs[^1]] };
        });
        if (lowering[lowering.Top].IsBasicEvent)
        {
            lowering.Top = lowering.Add(new Element("Top", ElementKind.Or, [lowering.Top]));
        }

        int AddPart(Element gate, string role, ElementKind kind, ImmutableArray<int> inputs) =>
            lowering.Add(new($"{gate.Name}_{role}", kind, inputs));
    }
}
