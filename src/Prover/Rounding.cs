namespace GalileoTools.Prover;

/// <summary>How well two things are known to agree. Of several that must all agree, the least counts.</summary>
internal enum Agreement
{
    None,
    Rounded,
    Exact,
}

/// <summary>What writing a number with 17 significant digits may do to it.</summary>
internal static class Rounding
{
    private const long Tolerance = 1_000_000_000_000;

    /// <summary>Whether two numbers are not negative and agree to a relative 1e-12. Only zero is close to zero.</summary>
    public static bool AreClose(Rational first, Rational second)
    {
        var (left, right) = (first.Numerator * second.Denominator, second.Numerator * first.Denominator);
        return BigInteger.Abs(left - right) * Tolerance <= BigInteger.Min(left, right);
    }

    public static bool AreClose(ImmutableArray<Rational> first, ImmutableArray<Rational> second) =>
        first.Length == second.Length && first.Zip(second, AreClose).All(close => close);

    /// <summary>Whether the tree has a number so long that it may have been rounded.</summary>
    public static bool MayHaveTouched(FaultTree tree) =>
        Numbers(tree).Any(number => DecimalText.Finite(number) is not null && DecimalText.Round(number, 11) != number);

    /// <summary>The second tree with each number that the first lacks replaced by a close one that it has; null if there is none.</summary>
    public static FaultTree? Align(FaultTree first, FaultTree second)
    {
        List<Rational> known = [.. Numbers(first).Order()];
        var aligned = second.WithEach(element => Map(element, Nearest));
        return aligned.Elements.SequenceEqual(second.Elements) ? null : aligned;

        Quantity Nearest(Quantity quantity, bool isChance) => quantity.IsConstant && ~known.BinarySearch(quantity.Value) is var above and >= 0
            ? known[Math.Max(0, above - 1)..Math.Min(known.Count, above + 1)]
                .FirstOrDefault(other => AreClose(other, quantity.Value) && (!isChance || AreClose(1 - other, 1 - quantity.Value)), quantity.Value)
            : quantity;
    }

    private static IEnumerable<Rational> Numbers(FaultTree tree) =>
        tree.Elements.SelectMany(element => element.Quantities()).Distinct().Where(number => number.IsConstant).Select(number => number.Value);

    private static Element Map(Element element, Func<Quantity, bool, Quantity> change) => element.Kind switch
    {
        ElementKind.BasicEvent => element with
        {
            Distribution = element.Distribution.Map(quantity => change(quantity, element.Distribution is Distribution.Probability)),
            Dormancy = change(element.Dormancy, false),
            Details = element.Details.RepairRate is { } rate ? element.Details with { RepairRate = change(rate, false) } : element.Details,
        },
        ElementKind.Dependency => element with { Probability = change(element.Probability, true) },
        _ => element,
    };
}
