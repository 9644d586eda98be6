namespace GalileoTools.Exporters;

/// <summary>Fits the gates to what SCRAM takes: no argument twice, two arguments to an XOR, a threshold strictly inside its range, no IFF.</summary>
internal static class OpenPsaGates
{
    public static void WithOpenPsaGates(this Lowering lowering)
    {
        lowering.WithoutInhibitGates();
        lowering.Replace(lowering.Where(element => element.Kind is ElementKind.Iff), (index, elements) => elements[index] with
        {
            Kind = ElementKind.Or,
            Inputs = [Add(elements, index, "all", ElementKind.And, elements[index].Inputs), Add(elements, index, "none", ElementKind.Nor, elements[index].Inputs)],
        });
        lowering.Replace(
            lowering.Where(gate => gate.Kind is ElementKind.Vote && (gate.Threshold == 1 || gate.Threshold == gate.Inputs.Length)),
            gate => gate with { Kind = gate.Threshold == 1 ? ElementKind.Or : ElementKind.And });
        lowering.Replace(lowering.Where(gate => gate.Inputs.Length > 1 && gate.Inputs.Distinct().Count() < gate.Inputs.Length), WithDistinctInputs);
        lowering.Replace(lowering.Where(gate => gate is { Kind: ElementKind.Xor, Inputs.Length: > 2 }), (index, elements) =>
        {
            var inputs = elements[index].Inputs;
            var rest = inputs[1..^1].Aggregate(inputs[0], (odd, input) => Add(elements, index, "part", ElementKind.Xor, [odd, input]));
            return elements[index] with { Inputs = [rest, inputs[^1]] };
        });
        if (lowering.Tree is var tree && tree[tree.Top].IsBasicEvent)
        {
            lowering.Tree = tree.With(tree.Elements.Add(new Element(lowering.FreshName("Top"), ElementKind.Or, [tree.Top])), tree.Count);
        }

        // Where a repeated input counts, a gate that only passes it on stands in for it.
        Element WithDistinctInputs(int index, List<Element> elements)
        {
            var gate = elements[index];
            var seen = new HashSet<int>();
            return gate.Kind is ElementKind.Vote or ElementKind.Xor
                ? gate.Renumber(input => seen.Add(input) ? input : Add(elements, input, "again", ElementKind.Or, [input]))
                : gate with { Inputs = [.. gate.Inputs.Distinct()] };
        }

        int Add(List<Element> elements, int namesake, string suffix, ElementKind kind, ImmutableArray<int> inputs)
        {
            elements.Add(new Element(lowering.FreshName($"{elements[namesake].Name}_{suffix}"), kind, inputs));
            return elements.Count - 1;
        }
    }
}
