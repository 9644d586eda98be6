namespace GalileoTools.Markov;

/// <summary>Refuses the trees to which the semantics gives no steps.</summary>
internal static class Steppable
{
    public static void Require(FaultTree tree)
    {
        if (tree.Elements.FirstOrDefault(element => element.HasRepair) is { } repaired)
        {
            throw new RefusalException($"\"{repaired.Name}\" brings repair into the tree, and only trees without repair are analysed", repaired.Span);
        }

        // Storm refuses a first input that has failed from the start, but the steps are plain.
        if (StructuralFaults.Find(tree).Find(fault => fault.Kind is not StructuralFaultKind.FailedPrimary) is { } shape)
        {
            throw new RefusalException(shape.Message, tree[shape.Element].Span);
        }
    }
}
