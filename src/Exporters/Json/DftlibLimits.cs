namespace GalileoTools.Exporters;

/// <summary>Where dftlib reads less of the JSON than Storm does.</summary>
internal static class DftlibLimits
{
    /// <summary>Half of Python's default limit on nested calls.</summary>
    private const int MostLevels = 500;

    /// <summary>dftlib gives each value to Python's <c>float</c>. In a tree with parameters it keeps as text what that does not take.</summary>
    public static NumberSpelling Numbers(FaultTree tree) => tree.Parameters.IsEmpty
        ? new NumberSpelling(value => DecimalText.Finite(value) ?? DecimalText.Exact(DecimalText.Round(value, DecimalText.DigitsOfDouble)))
        : NumberSpelling.ForStorm(tree, expression => IsMistakenForNumber(expression) ? $"({expression})" : expression);

    /// <summary>Lists a deep tree from the bottom up, since dftlib recurses from each node in turn, and stops at those it has seen.</summary>
    public static FaultTree InShallowOrder(FaultTree tree)
    {
        var height = new int[tree.Count];
        foreach (var gate in tree.BottomUp.Where(element => tree[element].Kind.IsGate()))
        {
            height[gate] = 1 + tree[gate].Inputs.Select(input => height[input]).DefaultIfEmpty().Max();
        }

        return height.Max() > MostLevels ? tree.Subtree([.. Enumerable.Range(0, tree.Count).OrderBy(index => height[index])], tree.Top) : tree;
    }

    public static void WarnOfDftlib(this Lowering lowering)
    {
        const string Code = Codes.PeerDropsSomething;
        lowering.Warn(
            Code,
            element => element.Distribution is Distribution.LogNormal { Mean: { IsConstant: true, Value.Sign: < 0 } },
            names => $"dftlib refuses the negative mean of {names}, which Storm reads",
            "in a smaller unit of time the mean is larger");
        lowering.Warn(
            Code,
            element => element.Details.IsTransient,
            names => $"dftlib drops the mark \"transient\" of {names} without a warning, while Storm keeps it");
        lowering.Warn(
            Code,
            element => element is { Details.RepairRate: not null, Distribution: not Distribution.Exponential },
            names => $"dftlib drops the repair of {names} without a warning, since it repairs only exponential events");
    }

    /// <summary>Text with a leading minus counts as negative there, and Python has words for numbers that a parameter may be named after.</summary>
    private static bool IsMistakenForNumber(string expression) =>
        expression.StartsWith('-') || expression.ToLowerInvariant() is "inf" or "infinity" or "nan";
}
