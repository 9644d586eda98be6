namespace GalileoTools.Exporters;

/// <summary>Warns of what DFTCalc gets wrong under repair, where no other spelling helps.</summary>
internal static class RepairLimits
{
    private const int SignificantDigits = 6;
    private const int DecimalPlaces = 10;

    /// <summary>DFTCalc prints a repair rate twice on its way to the model: first with a fixed number of places, then with a fixed number of digits.</summary>
    public static void WarnOfCutRepairRates(this Lowering lowering) => lowering.Warn(
        Codes.Rounded,
        lowering.Where(element => element.Details.RepairRate is { } rate && !IsKept(rate.Value)),
        names => $"DFTCalc rounds the repair rate of {names} to {SignificantDigits} digits and {DecimalPlaces} decimal places");

    public static void WarnOfRepairedDependencies(this Lowering lowering)
    {
        var tree = lowering.Tree;
        if (!tree.IsRepairable)
        {
            return;
        }

        var inspected = Descendants.OfKinds(tree, kind => kind is ElementKind.Maintenance);
        var recovers = new bool[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            recovers[index] = inspected[index] || tree[index].Details.RepairRate is not null || tree[index].Inputs.Any(input => recovers[input]);
        }

        lowering.Warn(
            Codes.PeerDropsSomething,
            lowering.Where(element => element.Kind is ElementKind.Dependency).FindAll(dependency => recovers[dependency]),
            names => $"in DFTCalc {names} fails its dependents only once, and takes no notice of a repair");
    }

    private static bool IsKept(Rational rate) => DecimalText.Round(rate, SignificantDigits) == rate && (rate * ((Rational)10).Pow(DecimalPlaces)).IsInteger;
}
