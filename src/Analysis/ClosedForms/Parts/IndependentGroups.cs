using GalileoTools.Model;

namespace GalileoTools.Analysis;

/// <summary>OR(a, b, x, y) → OR(OR(a, b), OR(x, y)), where a and b are tied to each other alone, and so are x and y. Likewise for AND.</summary>
/// <remarks>Each new gate is an independent module. No element changes its index or its spare module.</remarks>
internal static class IndependentGroups
{
    public static FaultTree Apply(FaultTree tree)
    {
        var (blocks, elements) = (new Blocks(tree), tree.Elements.ToBuilder());
        FreshNames? names = null;
        for (var gate = 0; gate < tree.Count; gate++)
        {
            if (tree[gate].Kind is not (ElementKind.And or ElementKind.Or) || !blocks.IsConnectedToTop(gate) || !tree.SpareModules.IsAlwaysActive(gate))
            {
                continue;
            }

            HashSet<int> outward = [blocks.TowardsTop(gate), .. tree.Users[gate].Select(user => blocks.OfEdge(gate, user))];
            var groups = tree[gate].Inputs.GroupBy(input => blocks.OfEdge(gate, input)).ToList();
            if (groups.Count < 2)
            {
                continue;
            }

            ImmutableArray<int> bound = [.. groups.Where(group => outward.Contains(group.Key)).SelectMany(group => group)];
            ImmutableArray<int> free = [.. groups.Where(group => !outward.Contains(group.Key)).Select(group => Module(gate, [.. group]))];
            elements[gate] = tree[gate] with { Inputs = bound.IsEmpty ? free : free.Length > 1 ? bound.Add(Module(gate, free)) : bound.AddRange(free) };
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
