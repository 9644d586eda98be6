namespace GalileoTools.Prover;

/// <summary>Brings a tree into the shape that the time-of-failure algebra can express: gates over events, with FDEP as OR.</summary>
internal static class AlgebraicTree
{
    /// <summary>The part of the tree that bears on its top event. Refuses, by name, what the algebra has no term for.</summary>
    public static FaultTree Of(FaultTree tree, string which)
    {
        tree = NormalForm.InPairs(tree);
        tree = new TreeRevision(tree).Finish(tree.Top) ?? tree;
        Refuse(element => element.Kind is ElementKind.Spare, "is a spare gate");
        Refuse(element => element.HasRepair, "brings in repair");
        Refuse(element => element.Details.IsTransient, "is a transient event");
        Refuse(element => element is { Kind: ElementKind.Dependency, Probability.IsOne: false }, "is a PDEP");
        Refuse(element => element.Kind.IsRestriction() && element.Inputs.Any(input => !tree[input].IsBasicEvent), "restricts a gate");
        tree = DependencyUnrolling.Apply(tree) ?? tree;
        Refuse(element => element.Kind is ElementKind.Dependency,
            "is a dependency that is no OR, since the moment at which it fires can be told from its trigger's");
        return tree;

        void Refuse(Func<Element, bool> isInexpressible, string reason)
        {
            if (tree.Elements.FirstOrDefault(isInexpressible) is { } element)
            {
                throw new RefusalException(
                    $"no certificate: \"{element.Name}\" in the {which} tree {reason}, which the time-of-failure algebra cannot express");
            }
        }
    }
}
