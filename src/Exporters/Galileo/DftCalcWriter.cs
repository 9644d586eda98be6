using GalileoTools.DftCalc;

namespace GalileoTools.Exporters;

/// <summary>Writes Galileo that DFTCalc reads as meant, and refuses the trees to which it would give another meaning.</summary>
internal static class DftCalcWriter
{
    /// <param name="tree">The tree.</param>
    /// <param name="wasReadAsDftCalc">Whether the attributes that the tree only carries have DFTCalc's meaning already.</param>
    /// <param name="proof">Is asked whether what DFTCalc lacks can be left out.</param>
    public static TreeExport Prepare(FaultTree tree, bool wasReadAsDftCalc, EquivalenceProof proof)
    {
        var lowering = new Lowering(tree, "DFTCalc's Galileo");
        lowering.WithoutIdleConstraints();
        lowering.WithoutNegations();
        lowering.WithoutTieGates();
        lowering.WithoutInhibitGates();
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        lowering.WithoutParameters();
        lowering.WithoutJsonDetails();
        var losesRestoration = !wasReadAsDftCalc && tree.IsRepairable;
        lowering.Refuse(
            element => losesRestoration && element.Details.Attributes.Any(attribute => attribute.Key == "res"),
            element => $"\"{element.Name}\" has res= in a repairable tree, which DFTCalc honours and Storm's reading does not; "
                + "read it with --dialect dftcalc");
        var isInspected = tree.Elements.Any(element => element.Kind is ElementKind.Maintenance);
        lowering.WithAttributes(each => wasReadAsDftCalc || each.Key is "cov" or "prio" or "maintain" || (each.Key == "interval" && isInspected));
        var rounded = lowering.WithRoundedNumbers((_, value) => DecimalText.Finite(value) is not null);
        lowering.Warn(Codes.Rounded, rounded, names => $"DFTCalc reads no fractions, so a value of {names} is rounded to 17 digits");
        lowering.Warn(Codes.Rounded, RepairLimits.IsRateCut, names => $"DFTCalc rounds the repair rate of {names} to {RepairLimits.Precision}");
        if (wasReadAsDftCalc && tree.IsRepairable)
        {
            lowering.WithChancesOnDelays();
            lowering.WithoutRepeatedInputs();
        }
        else
        {
            lowering.WithDftCalcsMeaning(proof);
            lowering.Warn(
                Codes.PeerDropsSomething,
                RepairLimits.RepairedDependencies(lowering.Tree),
                names => $"in DFTCalc {names} fails its dependents only once, and takes no notice of a repair");
        }

        lowering.WithNames(DftCalcSpelling.Name);
        return lowering.Finish(Write) with { Advice = DeadEnds.Advice(lowering.Tree) };
    }

    private static void Write(FaultTree tree, TextWriter writer) =>
        new GalileoLines(tree, writer, new NumberSpelling(DftCalcSpelling.Decimal)).Write(DftCalcSpelling.Sections(tree));
}
