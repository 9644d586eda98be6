using GalileoTools.Model;

namespace GalileoTools.Markov;

/// <summary>Refuses the trees to which the semantics gives no steps.</summary>
internal static class Steppable
{
    public static void Require(FaultTree tree)
    {
        if (tree.Elements.FirstOrDefault(element => element.Details.RepairRate is not null || element.Kind is ElementKind.Maintenance) is { } repaired)
        {
            throw new RefusalException($"\"{repaired.Name}\" brings repair into the tree, and only trees without repair are analysed", repaired.Span);
        }

        if (tree.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            RequireSeparateSpareModules(tree);
        }

        if (tree.Elements.Any(element => element.Kind.IsNegating()))
        {
            RequireStaticAboveNegations(tree);
        }
    }

    private static void RequireSeparateSpareModules(FaultTree tree)
    {
        if (tree.SpareModules.Overlaps is [var (first, second, shared), ..])
        {
            throw new RefusalException(
                $"the spare modules of \"{tree[first].Name}\" and \"{tree[second].Name}\" overlap in \"{tree[shared].Name}\", which has no defined meaning",
                tree[shared].Span);
        }

        var owners = new Dictionary<int, Element>();
        foreach (var spare in tree.Elements.Where(element => element.Kind is ElementKind.Spare))
        {
            if (!owners.TryAdd(spare.Inputs[0], spare))
            {
                throw new RefusalException(
                    $"the spare gates \"{owners[spare.Inputs[0]].Name}\" and \"{spare.Name}\" share their first input \"{tree[spare.Inputs[0]].Name}\", which has no defined meaning",
                    spare.Span);
            }
        }
    }

    private static void RequireStaticAboveNegations(FaultTree tree)
    {
        var dynamic = Enumerable.Range(0, tree.Count).Where(element => !tree[element].Kind.IsStaticGate());
        if (GraphOrder.Below(tree, dynamic).Select(element => tree[element]).FirstOrDefault(element => element.Kind.IsNegating()) is { } negation)
        {
            throw new RefusalException($"the negation \"{negation.Name}\" lies below a dynamic gate, a trigger or a restriction, which has no defined meaning", negation.Span);
        }
    }
}
