using GalileoTools.Storm;

namespace GalileoTools.Exporters;

/// <summary>Writes all that our own reader takes, such as negations and repair, whether or not Storm reads it.</summary>
internal static class GalileoWriter
{
    public static TreeExport Prepare(FaultTree tree)
    {
        var lowering = new Lowering(StageRounding.Apply(tree), "Galileo");
        lowering.WithoutIdleConstraints();
        lowering.WithoutTransientEvents();
        lowering.WithoutJsonDetails();
        lowering.Warn(
            Codes.RepairWritten,
            element => element.HasRepair,
            names => $"Storm does not read the result, because of the repair in {names}",
            "if the tree was read with --dialect dftcalc, read the result so too");
        lowering.Warn(
            Codes.NeedsSimultaneous,
            element => tree.SimultaneousDependencies && element.Kind is ElementKind.Dependency,
            names => $"the file cannot state when the dependents of {names} fail; read it with --fdep simultaneous again");
        lowering.WithRoundedNumbers(NumberSpelling.IsWrittenExactly);
        lowering.WithNames(element => NameSpelling.Without(element.Name, NameSpelling.IsQuote));
        lowering.WithParameterNames(StormNames.Identifier);
        return lowering.Finish(GalileoLines.Write);
    }
}
