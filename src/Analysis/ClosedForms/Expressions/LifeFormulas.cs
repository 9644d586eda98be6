namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The three functions of one time to failure. The density is there only where a dynamic gate above needs it.</summary>
internal sealed record LifeFormulas(Formula Failure, Formula Survival, Formula? Density = null)
{
    /// <summary>Up to this size, a formula is written where it is used and gets no name.</summary>
    public const int InlineSize = 12;

    public static LifeFormulas Never { get; } = new(Formula.Zero, Formula.One, Formula.Zero);

    public static LifeFormulas Always { get; } = new(Formula.One, Formula.Zero, Formula.Zero);

    public int Size => Math.Max(Failure.Size, Survival.Size);

    public bool IsSmall => Size <= InlineSize;

    public Formula this[Aspect aspect] => aspect switch
    {
        Aspect.Failure => Failure,
        Aspect.Survival => Survival,
        _ => Density ?? throw new InvalidOperationException("the density was not derived"),
    };

    /// <summary>This F less the other's, in a form whose rounding error is small where both are near 0 and where both are near 1.</summary>
    public Formula ExcessOver(LifeFormulas other) =>
        Formula.Subtract(Formula.Multiply(Failure, other.Survival), Formula.Multiply(other.Failure, Survival));

    /// <summary>The same functions, by the name of a gate or by a number.</summary>
    public LifeFormulas Named(string? gate)
    {
        var failure = new Definition(Failure) { Gate = gate };
        return new LifeFormulas(failure.Call(), Following(Survival, Aspect.Survival), Density is null ? null : Following(Density, Aspect.Density));

        Formula Following(Formula body, Aspect aspect) => new Definition(body) { Gate = gate, Aspect = aspect, FollowsFrom = failure }.Call();
    }
}
