namespace GalileoTools.DftCalc;

/// <summary>What DFTCalc gets wrong under repair, where no other spelling helps.</summary>
internal static class RepairLimits
{
    private const int SignificantDigits = 6;
    private const int DecimalPlaces = 10;

    public static string Precision => $"{SignificantDigits} digits and {DecimalPlaces} decimal places";

    /// <summary>DFTCalc prints a repair rate twice on its way to the model: with a fixed number of places, and then of digits.</summary>
    public static bool IsRateCut(Element element) => element.Details.RepairRate is { Value: var rate }
        && (DecimalText.Round(rate, SignificantDigits) != rate || !(rate * ((Rational)10).Pow(DecimalPlaces)).IsInteger);

    /// <summary>The dependencies with a trigger or a dependent that can recover. In DFTCalc they fire only once.</summary>
    public static List<int> RepairedDependencies(FaultTree tree)
    {
        if (!tree.IsRepairable)
        {
            return [];
        }

        var inspected = Descendants.OfKinds(tree, kind => kind is ElementKind.Maintenance);
        var all = Enumerable.Range(0, tree.Count);
        var repaired = all.Where(index => inspected[index] || tree[index].Details.RepairRate is not null);
        var recovers = Reachable.From(tree, repaired, element => tree.Users[element]);
        return [.. all.Where(index => tree[index].Kind is ElementKind.Dependency && recovers[index])];
    }
}
