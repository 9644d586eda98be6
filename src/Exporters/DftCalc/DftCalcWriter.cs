namespace GalileoTools.Exporters;

/// <summary>Writes Galileo that DFTCalc reads as meant, and refuses the trees to which it would give another meaning.</summary>
internal static class DftCalcWriter
{
    /// <param name="tree">The tree.</param>
    /// <param name="wasReadAsDftCalc">Whether the attributes that the tree only carries have DFTCalc's meaning already.</param>
    public static TreeExport Prepare(FaultTree tree, bool wasReadAsDftCalc = false)
    {
        var lowering = new Lowering(tree, "DFTCalc's Galileo");
        lowering.WithoutIdleConstraints();
        lowering.WithoutNegations();
        lowering.WithoutInhibitGates();
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        lowering.WithoutParameters();
        lowering.WithoutJsonDetails();
        var losesRestoration = !wasReadAsDftCalc && tree.IsRepairable;
        lowering.Refuse(
            element => losesRestoration && element.Details.Attributes.Any(attribute => attribute.Key == "res"),
            element => $"\"{element.Name}\" has res= in a repairable tree, which DFTCalc honours and Storm's reading does not; read it with --dialect dftcalc");
        var isInspected = tree.Elements.Any(element => element.Kind is ElementKind.Maintenance);
        lowering.WithAttributes(attribute => wasReadAsDftCalc || attribute.Key is "cov" or "prio" or "maintain" || (attribute.Key == "interval" && isInspected));
        var rounded = lowering.WithRoundedNumbers((_, value) => DecimalText.Finite(value) is not null);
        lowering.Warn(Codes.Rounded, rounded, names => $"DFTCalc reads no fractions, so a value of {names} is rounded to 17 digits");
        lowering.WarnOfCutRepairRates();
        if (wasReadAsDftCalc && tree.IsRepairable)
        {
            lowering.WithChancesOnDelays();
            lowering.WithoutRepeatedInputs();
        }
        else
        {
            lowering.WithDftCalcsMeaning();
            lowering.WarnOfRepairedDependencies();
        }

        lowering.WithNames(element => NameSpelling.Without(element.Name, rune => NameSpelling.IsQuote(rune) || rune.Value == '\\'));
        return lowering.Finish(Write) with { Advice = DeadEnds.Advice(lowering.Tree) };
    }

    /// <summary>A decimal with digits on both sides of its point, also before an exponent.</summary>
    public static string Decimal(Rational value) => DecimalText.Exact(value) is [var digit, 'e', .. var exponent] ? $"{digit}.0e{exponent}" : DecimalText.Exact(value);

    /// <summary>In place of each FDEP, DFTCalc activates the element that is defined before it. That does no harm to another FDEP, so they come first.</summary>
    private static void Write(FaultTree tree, TextWriter writer) => new GalileoLines(tree, writer, new NumberSpelling(Decimal))
        .Write(LineOrder.Sections(tree).OrderByDescending(section => section.Exists(index => tree[index].Kind is ElementKind.Dependency)));
}
