namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Multiplies out formulas over exponential events, and solves their integrals.</summary>
internal sealed class Expansion(FormulaEffort effort)
{
    private readonly Dictionary<Definition, ExponentialSum> _expanded = [];

    public ExponentialSum Of(Formula formula)
    {
        try
        {
            foreach (var definition in DefinitionOrder.Written(formula).Where(definition => !_expanded.ContainsKey(definition)))
            {
                var body = Expand(definition.Body);
                _expanded[definition] = definition.Leak is { } leak ? body.Integral(leak) : body;
            }

            return Expand(formula);
        }
        catch (OverflowException tooLong)
        {
            throw new BudgetExceededException(
                $"the module \"{effort.Module}\" is too large for symbolic rates: {tooLong.Message}; give parameters values with --set");
        }
    }

    private ExponentialSum Expand(Formula formula) => formula switch
    {
        Formula.Number number => new ExponentialSum(effort).Add(number.Value, 0, Quantity.Zero),
        Formula.Power power => new ExponentialSum(effort).Add(Coefficient.One, power.Exponent, Quantity.Zero),
        Formula.Decay decay => new ExponentialSum(effort).Add(Coefficient.One, 0, decay.Rate),
        Formula.Sum sum => sum.Terms.Aggregate(new ExponentialSum(effort), (total, term) => total.Add(Expand(term), Coefficient.One)),
        Formula.Product product => product.Factors.Select(Expand).Aggregate((total, factor) => total.Times(factor)),
        Formula.Either either => Expand(either.None).Complement(),
        Formula.Reference call => Expand(call.Target),
        _ => throw new ArgumentException("the formula speaks of an arbitrary distribution", nameof(formula)),
    };

    private ExponentialSum Expand(Definition definition)
    {
        if (!_expanded.TryGetValue(definition, out var known))
        {
            var failure = _expanded[definition.FollowsFrom!];
            _expanded[definition] = known = definition.Aspect is Aspect.Density ? failure.Derivative() : failure.Complement();
        }

        return known;
    }
}
