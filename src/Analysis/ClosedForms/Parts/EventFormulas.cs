namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The formulas of a basic event.</summary>
internal static class EventFormulas
{
    public static EventTerms Of(Element element, Generality generality, bool isHeldBack, FormulaEffort effort)
    {
        var rate = (element.Distribution as Distribution.Exponential)?.Rate;
        if (isHeldBack && rate is null)
        {
            throw new RefusalException(
                $"a restriction can hold back \"{element.Name}\", which has a meaning only for exponential and Erlang events", element.Span);
        }

        if (generality is Generality.Explicit || isHeldBack)
        {
            var active = Explicit(element, Quantity.One, effort);
            return new EventTerms(element, active, rate is null ? LifeFormulas.Never : Explicit(element, element.Dormancy, effort), rate);
        }

        var assumedRate = generality is Generality.GivenDistributions ? rate : null;
        return new EventTerms(element, Symbols(element, isDormant: false), Symbols(element, isDormant: true), assumedRate);
    }

    public static LifeFormulas Of(ExponentialSum failure) =>
        new(failure.ToFormula(), failure.Complement().ToFormula(), failure.Derivative().ToFormula());

    private static LifeFormulas Symbols(Element element, bool isDormant) => new(
        new Formula.OwnLaw(element, Aspect.Failure, isDormant),
        new Formula.OwnLaw(element, Aspect.Survival, isDormant),
        new Formula.OwnLaw(element, Aspect.Density, isDormant));

    private static LifeFormulas Explicit(Element element, Quantity speed, FormulaEffort effort)
    {
        switch (element.Distribution)
        {
            case { NeverFails: true }:
                return LifeFormulas.Never;
            case Distribution.Probability(var chance):
                return new LifeFormulas(Formula.Of(chance), Formula.Of(Quantity.One - chance), Formula.Zero);
            case Distribution.Exponential(var active):
                var rate = active * speed;
                var survival = Formula.Exp(rate);
                return new LifeFormulas(Formula.Subtract(Formula.One, survival), survival, Formula.Multiply(Formula.Of(rate), survival));
            case Distribution.Erlang(var each, var phases):
                var sum = new ExponentialSum(effort);
                var term = Coefficient.One;
                for (var phase = 0; phase < phases; term = term * each / ++phase)
                {
                    sum.Add(term, phase, each);
                }

                var life = Of(sum.Complement());
                return life.IsSmall ? life : life.Named(element.Name);
            default:
                throw new RefusalException(
                    $"\"{element.Name}\" is not exponential, so there is no explicit formula; use --form general", element.Span);
        }
    }
}
