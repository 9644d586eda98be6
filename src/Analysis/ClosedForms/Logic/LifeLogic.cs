namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The functions of an AND, an OR or a case distinction, from those of its independent operands.</summary>
internal sealed class LifeLogic(bool needsDensity)
{
    /// <summary>A formula this short is clearer than a name for it, even if it is shared.</summary>
    private const int Tiny = 3;

    /// <summary>The formulas themselves if they are fit to be written wherever they are used, and otherwise a name for them.</summary>
    public static LifeFormulas AsOperand(LifeFormulas life, int uses) => life.Size <= Tiny || (life.IsSmall && uses == 1) ? life : life.Named(null);

    public LifeFormulas Any(List<LifeFormulas> operands) => Opposite(All(operands.ConvertAll(Opposite)));

    public LifeFormulas All(List<LifeFormulas> operands)
    {
        var parts = operands.FindAll(operand => operand.Failure != Formula.One);
        if (parts.Exists(part => part.Failure == Formula.Zero))
        {
            return LifeFormulas.Never;
        }

        if (parts.Count <= 1)
        {
            return parts.FirstOrDefault(LifeFormulas.Always);
        }

        var all = Formula.Multiply(parts.Select(part => part.Failure));
        var some = parts.SelectMany(part =>
            part.Survival is Formula.Either { Chances.Length: <= LifeFormulas.InlineSize } either ? either.Chances : [part.Survival]);
        return new LifeFormulas(all, new Formula.Either([.. some], all), needsDensity ? Derivative(parts, 0, parts.Count).Density : null);
    }

    /// <summary>F = F_x * high + R_x * low, two disjoint cases. Only x must be independent of the others.</summary>
    public LifeFormulas Choice(LifeFormulas x, LifeFormulas high, LifeFormulas low)
    {
        var density = needsDensity ? Formula.Add(Cases(Aspect.Density), Formula.Multiply(x[Aspect.Density], high.ExcessOver(low))) : null;
        return new LifeFormulas(Cases(Aspect.Failure), Cases(Aspect.Survival), density);

        Formula Cases(Aspect aspect) => Formula.Add(Formula.Multiply(x.Failure, high[aspect]), Formula.Multiply(x.Survival, low[aspect]));
    }

    private static LifeFormulas Opposite(LifeFormulas life) => life with { Failure = life.Survival, Survival = life.Failure };

    /// <summary>The product rule, by halves, so that a wide gate gives neither a quadratic nor a deep formula.</summary>
    private static (Formula Product, Formula Density) Derivative(List<LifeFormulas> parts, int start, int end)
    {
        if (end - start == 1)
        {
            return (parts[start].Failure, parts[start][Aspect.Density]);
        }

        var left = Derivative(parts, start, (start + end) / 2);
        var right = Derivative(parts, (start + end) / 2, end);
        var density = Formula.Add(Formula.Multiply(left.Density, right.Product), Formula.Multiply(left.Product, right.Density));
        return (new Definition(Formula.Multiply(left.Product, right.Product)).Call(), new Definition(density) { Aspect = Aspect.Density }.Call());
    }
}
