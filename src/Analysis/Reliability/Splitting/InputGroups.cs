namespace GalileoTools.Analysis.Reliability;

/// <summary>OR(a, b, x) → OR(OR(a, b), x), and likewise for AND, where a and b are connected to each other and to nothing else.</summary>
/// <remarks>The new gate is an independent module, so x stays out of its chain.</remarks>
internal static class InputGroups
{
    public static FaultTree Split(FaultTree tree)
    {
        var elements = tree.Elements.ToBuilder();
        foreach (var (index, gate) in tree.Elements.Index().Where(entry => entry.Item is { Kind: ElementKind.And or ElementKind.Or, Inputs.Length: > 2 }))
        {
            var groups = tree.Modules.IndependentInputs(index).Where(group => group.Length > 1 && group.Length < gate.Inputs.Length).ToList();
            elements[index] = gate with { Inputs = [.. gate.Inputs.Except(groups.SelectMany(group => group)), .. Enumerable.Range(elements.Count, groups.Count)] };
            elements.AddRange(groups.Select(group => gate with { Name = $"{gate.Name} (the part with {tree[group[0]].Name})", Inputs = group }));
        }

        return elements.Count == tree.Count ? tree : tree.With(elements.DrainToImmutable(), tree.Top);
    }
}
