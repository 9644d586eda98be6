namespace GalileoTools.Parser;

/// <summary>The way from resolved definitions to a <see cref="FaultTree"/>, for every format.</summary>
internal static class LoweringSteps
{
    /// <summary>The finished tree, or null after an error.</summary>
    public static FaultTree? Run(OpenTree tree)
    {
        EventValues.CheckAndSimplify(tree);
        Replication.Expand(tree);
        InputCounts.Check(tree);
        SequentialGates.LowerDftCalcSeqs(tree);
        InputsWithoutOutput.Remove(tree);
        Cycles.Report(tree);
        if (tree.Diagnostics.HasErrors)
        {
            // With a definition missing or a cycle, the modules are not known.
            return null;
        }

        SequentialGates.LowerSands(tree);
        SharedHotElements.Lower(tree);
        DormancyReadings.Settle(tree);
        CompositeDependents.Lower(tree);
        DftCalcEvents.Lower(tree);
        ShapeDiagnostics.Report(tree);
        return tree.Tree;
    }
}
