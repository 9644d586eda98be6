namespace GalileoTools.Model;

internal static class ElementQuantities
{
    /// <summary>The attributes of a distribution as Galileo spells them, but for <c>phases</c>.</summary>
    public static (string Key, Quantity Value)[] Attributes(this Distribution distribution) => distribution switch
    {
        Distribution.Exponential(var rate) => [("lambda", rate)],
        Distribution.Erlang(var rate, _) => [("lambda", rate)],
        Distribution.Probability(var chance) => [("prob", chance)],
        Distribution.Weibull(var scale, var shape) => [("rate", scale), ("shape", shape)],
        Distribution.LogNormal(var mean, var deviation) => [("mean", mean), ("stddev", deviation)],
        _ => throw new ArgumentOutOfRangeException(nameof(distribution)),
    };

    /// <summary>The element's numbers, in the order in which Galileo writes them.</summary>
    public static Quantity[] Quantities(this Element element) => element.Kind switch
    {
        ElementKind.BasicEvent =>
        [
            .. element.Distribution.Attributes().Select(attribute => attribute.Value),
            element.Dormancy,
            element.Details.RepairRate ?? Quantity.Zero,
        ],
        ElementKind.Dependency => [element.Probability],
        _ => [],
    };

    public static Element Map(this Element element, Func<Quantity, Quantity> change) => element with
    {
        Distribution = element.Distribution.Map(change),
        Dormancy = change(element.Dormancy),
        Probability = change(element.Probability),
        Details = element.Details.RepairRate is { } rate ? element.Details with { RepairRate = change(rate) } : element.Details,
    };
}
