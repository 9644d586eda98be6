namespace GalileoTools.Analysis.ClosedForms;

/// <summary>OR(a, b, x, y) → OR(OR(a, b), OR(x, y)), where a and b are tied to each other alone, and so are x and y. Likewise for AND.</summary>
/// <remarks>Each new gate is an independent module. No element changes its index or its spare module.</remarks>
internal static class IndependentGroups
{
    public static FaultTree Apply(FaultTree tree)
    {
        var elements = tree.Elements.ToBuilder();
        FreshNames? names = null;
        foreach (var gate in Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind is ElementKind.And or ElementKind.Or))
        {
            var groups = tree.Modules.IndependentInputs(gate).ToList();
            var bound = tree[gate].Inputs.RemoveAll(groups.SelectMany(group => group).ToHashSet().Contains);
            if (groups.Count > (bound.IsEmpty ? 1 : 0))
            {
                ImmutableArray<int> free = [.. groups.Select(group => Module(gate, group))];
                elements[gate] = tree[gate] with { Inputs = bound.IsEmpty ? free : bound.Add(free.Length > 1 ? Module(gate, free) : free[0]) };
            }
        }

        return names is null ? tree : tree.With(elements.DrainToImmutable(), tree.Top);

        int Module(int gate, ImmutableArray<int> inputs)
        {
            if (inputs is [var only] && tree.Modules.IsRoot(only))
            {
                return only;
            }

            names ??= new FreshNames(tree.Elements.Select(element => element.Name));
            elements.Add(new Element(names.Take($"{tree[gate].Name}_part"), tree[gate].Kind, inputs) { Span = tree[gate].Span });
            return elements.Count - 1;
        }
    }
}
