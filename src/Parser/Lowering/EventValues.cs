namespace GalileoTools.Parser;

/// <summary>Checks that every number is in range, and writes each distribution in its simplest form.</summary>
internal static class EventValues
{
    public static void CheckAndSimplify(OpenTree tree)
    {
        for (var index = 0; index < tree.Count; index++)
        {
            var element = tree[index];
            if (Fault(element, tree.SpellingOf(index)) is { } fault)
            {
                tree.Diagnostics.Error(Codes.OutOfRange, $"{element.Title()} has {fault}", element.Span);
            }
            else if (Simpler(element.Distribution) is { } simpler)
            {
                WarnOfHotWeibull(tree, element);
                tree[index] = element with { Distribution = simpler };
            }
        }
    }

    private static Distribution.Exponential? Simpler(Distribution distribution) => distribution switch
    {
        Distribution.Erlang(var rate, var phases) when phases == 1 || rate.IsZero => new Distribution.Exponential(rate),
        Distribution.Weibull(var scale, { IsOne: true }) => new Distribution.Exponential(Quantity.One / scale),
        _ => null,
    };

    private static void WarnOfHotWeibull(OpenTree tree, Element element)
    {
        if (element.Distribution is Distribution.Weibull && !element.Dormancy.IsOne && !tree.IsDftCalc)
        {
            var message = $"\"{element.Name}\" has shape=1 and dorm={element.Dormancy}: the dormancy is honoured here, while Storm takes dorm=1";
            tree.Diagnostics.Warn(Codes.ReadDifferently, message, element.Span, "write it with lambda= so that both agree");
        }
    }

    private static string? Fault(Element element, Spelling spelling) =>
        Fault(element.Distribution) ?? Negative("dormancy", element.Dormancy) ?? NoChance(element.Probability) ?? NoChance(spelling.Chance)
        ?? Negative("repair rate", element.Details.RepairRate);

    private static string? Fault(Distribution distribution) => distribution switch
    {
        Distribution.Exponential(var rate) => Negative("rate", rate),
        Distribution.Erlang(var rate, var phases) => phases < 1 ? $"{phases} phases, and needs at least 1" : Negative("rate", rate),
        Distribution.Probability(var chance) => NoChance(chance),
        Distribution.Weibull(var scale, var shape) => NotPositive("Weibull scale (rate=)", scale) ?? NotPositive("shape", shape),
        Distribution.LogNormal(_, var deviation) => NotPositive("standard deviation", deviation),
        _ => null,
    };

    private static string? Negative(string what, Quantity? value) =>
        value is { IsConstant: true, Value.Sign: < 0 } ? $"the {what} {value}, which is negative" : null;

    private static string? NotPositive(string what, Quantity value) =>
        value is { IsConstant: true, Value.Sign: <= 0 } ? $"the {what} {value}, which is not positive" : null;

    private static string? NoChance(Quantity? value) => value is { IsConstant: true, IsOne: false } && (value.Value.Sign < 0 || value.Value > 1)
        ? $"the probability {value}, which is not between 0 and 1"
        : null;
}
