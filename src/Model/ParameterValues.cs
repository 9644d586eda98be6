namespace GalileoTools.Model;

internal static class ParameterValues
{
    /// <summary>The tree with these parameters replaced by numbers. Refuses a value that puts an attribute out of range.</summary>
    public static FaultTree Assign(FaultTree tree, IReadOnlyDictionary<string, Rational> values)
    {
        if (values.Keys.FirstOrDefault(name => !tree.Parameters.Contains(name)) is { } unknown)
        {
            var known = tree.Parameters.IsEmpty ? "it has none" : $"it has {string.Join(", ", tree.Parameters)}";
            throw new RefusalException($"the tree has no parameter \"{unknown}\"; {known}");
        }

        if (values.Count == 0)
        {
            return tree;
        }

        var open = tree.Parameters.RemoveAll(values.ContainsKey);
        var assigned = new FaultTree([.. tree.Elements.Select(element => Assign(element, values))], tree.Top, open, tree.SimultaneousDependencies);
        return StructuralFaults.Find(assigned) is [var fault, ..] ? throw Refusal(fault.Message, tree[fault.Element]) : assigned;
    }

    private static Element Assign(Element element, IReadOnlyDictionary<string, Rational> values)
    {
        Element assigned;
        try
        {
            assigned = element.Map(quantity => quantity.Substitute(values));
        }
        catch (DivideByZeroException)
        {
            throw Refusal($"\"{element.Name}\" divides by zero", element);
        }

        var fault = OutOfRange(assigned) ?? (!element.Dormancy.IsConstant && !IsChance(assigned.Dormancy) ? "a dormancy outside 0 to 1" : null);
        return fault is null ? assigned : throw Refusal($"\"{element.Name}\" has {fault}", element);
    }

    private static RefusalException Refusal(string cause, Element element) => new($"with {Remedies.Current.GivenValues}, {cause}", element.Span);

    private static string? OutOfRange(Element element) => element.Distribution switch
    {
        Distribution.Exponential { Rate: { IsConstant: true, Value.Sign: < 0 } } => "a negative rate",
        Distribution.Erlang { Rate: { IsConstant: true, Value.Sign: < 0 } } => "a negative rate",
        Distribution.Probability(var chance) when !IsChance(chance) => "a probability outside 0 to 1",
        Distribution.Weibull(var scale, var shape) when !IsPositive(scale) || !IsPositive(shape) => "a scale or shape that is not positive",
        Distribution.LogNormal(_, var deviation) when !IsPositive(deviation) => "a standard deviation that is not positive",
        _ when !IsChance(element.Probability) => "a probability outside 0 to 1",
        _ when element.Details.RepairRate is { IsConstant: true, Value.Sign: < 0 } => "a negative repair rate",
        _ => null,
    };

    private static bool IsChance(Quantity quantity) => !quantity.IsConstant || (quantity.Value.Sign >= 0 && quantity.Value <= 1);

    private static bool IsPositive(Quantity quantity) => !quantity.IsConstant || quantity.Value.Sign > 0;
}
