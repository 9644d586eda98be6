namespace GalileoTools.Model;

internal enum StructuralFaultKind
{
    OverlappingModules,
    SharedPrimary,
    FailedPrimary,
    TieForSpare,
    NegationBelowDynamic,
    SelfDefeatingGate,
}

/// <summary>A shape without a meaning, and the element at which to report it.</summary>
internal sealed record StructuralFault(StructuralFaultKind Kind, int Element, string Message);

/// <summary>The shapes that have no meaning. The readers refuse them, and no rewrite may create them.</summary>
internal static class StructuralFaults
{
    public static List<StructuralFault> Find(FaultTree tree)
    {
        List<StructuralFault> faults = [.. NegationsBelowDynamic(tree), .. SelfDefeatingGates(tree)];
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

    /// <summary>A BEFORE that fails one of its own later inputs in the same step would fail only if it did not.</summary>
    private static IEnumerable<StructuralFault> SelfDefeatingGates(FaultTree tree)
    {
        if (!tree.SimultaneousDependencies || TieGates.In(tree).FindAll(IsBefore) is not [_, ..] gates)
        {
            yield break;
        }

        var links = tree.Elements.Where(element => element.Kind is ElementKind.Dependency).SelectMany(DependencyLink.Of);
        var causes = new DependencyGates(tree, links);
        var aboveAll = tree.Count;
        var components = StrongComponents.Below(aboveAll, tree.Count + 1, element => element == aboveAll ? gates : causes.CausesOf(element));
        foreach (var cycle in components.Where(component => component.Count > 1).Select(component => component.ToHashSet()))
        {
            foreach (var gate in cycle.Where(IsBefore).Order())
            {
                foreach (var later in tree[gate].Inputs.Skip(1).Where(cycle.Contains).Take(1))
                {
                    var message = $"the gate \"{tree[gate].Name}\" may fail its own later input \"{tree[later].Name}\" in the same step, "
                        + "and would then not have failed before it";
                    yield return new StructuralFault(StructuralFaultKind.SelfDefeatingGate, gate, message);
                }
            }
        }

        bool IsBefore(int element) => tree[element].Kind is ElementKind.Before;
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
