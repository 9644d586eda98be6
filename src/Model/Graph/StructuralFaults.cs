namespace GalileoTools.Model;

internal enum StructuralFaultKind
{
    OverlappingModules,
    SharedPrimary,
    FailedPrimary,
    TieForSpare,
    NegationBelowDynamic,
}

/// <summary>A shape without a meaning, and the element at which to report it.</summary>
internal sealed record StructuralFault(StructuralFaultKind Kind, int Element, string Message);

/// <summary>The shapes that have no meaning. The readers refuse them, and no rewrite may create them.</summary>
internal static class StructuralFaults
{
    public static List<StructuralFault> Find(FaultTree tree)
    {
        List<StructuralFault> faults = [.. NegationsBelowDynamic(tree)];
        List<int> spares = [.. Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind is ElementKind.Spare)];
        if (spares.Count > 0)
        {
            var overlaps = Overlaps(tree);
            faults.AddRange(overlaps);
            faults.AddRange(Primaries(tree, spares));
            if (overlaps.Count == 0)
            {
                faults.AddRange(SpareTies.Find(tree, spares));
            }
        }

        return faults;
    }

    /// <summary>The readers part modules that overlap only in hot elements, so in a finished tree every overlap is a fault.</summary>
    private static List<StructuralFault> Overlaps(FaultTree tree)
    {
        if (tree.SpareModules.Overlaps is not [var (first, second, _), ..])
        {
            return [];
        }

        return new ModuleOverlap(tree).Faults is { Count: > 0 } faults
            ? faults
            : [ModuleOverlap.Fault(tree, first, second, "gates other than spare gates connect them, above or below")];
    }

    private static IEnumerable<StructuralFault> Primaries(FaultTree tree, List<int> spares)
    {
        Dictionary<int, int> owners = [];
        foreach (var gate in spares)
        {
            var primary = tree[gate].Inputs[0];
            if (!owners.TryAdd(primary, gate))
            {
                var message = $"\"{tree[primary].Name}\" is the first input of both spare gates "
                    + $"\"{tree[owners[primary]].Name}\" and \"{tree[gate].Name}\"";
                yield return new StructuralFault(StructuralFaultKind.SharedPrimary, gate, message);
            }
        }

        for (var index = 0; index < tree.Count; index++)
        {
            if (tree[index].Distribution is Distribution.Probability { Chance.IsOne: true }
                && owners.TryGetValue(tree.SpareModules.RootOf(index), out var gate))
            {
                var message = $"\"{tree[index].Name}\" has failed from the start, "
                    + $"but lies in the module of the first input of the spare gate \"{tree[gate].Name}\"";
                yield return new StructuralFault(StructuralFaultKind.FailedPrimary, index, message);
            }
        }
    }

    /// <summary>What can recover has no single time of failure, which dynamic gates, triggers and restrictions need.</summary>
    private static IEnumerable<StructuralFault> NegationsBelowDynamic(FaultTree tree)
    {
        if (!tree.Elements.Any(element => element.Kind.IsNegating()))
        {
            yield break;
        }

        var negation = new int?[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            var below = element.Inputs.Select(input => negation[input]).FirstOrDefault(found => found is not null);
            if (element.Kind.IsStaticGate())
            {
                negation[index] = element.Kind.IsNegating() ? index : below;
            }
            else if (below is { } gate && element.Kind is not ElementKind.Maintenance)
            {
                var role = element.Kind switch
                {
                    ElementKind.Dependency => "the trigger of",
                    ElementKind.Seq or ElementKind.Mutex => "the restriction",
                    _ => "the dynamic gate",
                };
                var message = $"the negating gate \"{tree[gate].Name}\" can recover, so it cannot lie below {role} \"{element.Name}\"";
                yield return new StructuralFault(StructuralFaultKind.NegationBelowDynamic, index, message);
            }
        }
    }
}
