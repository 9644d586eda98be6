using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The names of the running time and of the ends, where a formula is printed.</summary>
/// <param name="Time">The running time.</param>
/// <param name="Ends">The later times.</param>
/// <param name="Depth">How many integrals enclose the formula.</param>
internal sealed record TimeNames(string Time, ImmutableArray<string> Ends, int Depth = 0)
{
    public ImmutableArray<string> EndsOf(Formula.Reference call) => [.. call.Ends.Select(end => end == Formula.Now ? Time : Ends[end])];
}

/// <summary>Prints the arithmetic of a formula, and leaves its symbols to a subclass.</summary>
internal abstract class FormulaPrinter(Notation notation)
{
    public Printed Print(Formula formula, TimeNames at) => formula switch
    {
        Formula.Number number => notation.Of(number.Value),
        Formula.Power power => notation.Raised(new Printed(at.Time), power.Exponent),
        Formula.Decay decay => Decay(decay.Rate, new Printed(at.Time)),
        Formula.Sum sum => notation.Sum([.. sum.Terms.Select(term => Print(term, at))]),
        Formula.Product product => notation.Powers(product.Factors.OrderBy(GoesLast).Select(factor => Print(factor, at))),
        Formula.Either either => Either(either, at),
        Formula.OwnLaw law => Law(law, at.Time),
        Formula.Activated spare => Activated(spare, at.Ends[spare.End], spare.AtStart ? null : at.Time),
        Formula.AtEnd later => Print(later.Inner, at with { Time = at.Ends[later.End] }),
        _ => Reference((Formula.Reference)formula, at),
    };

    protected Printed Decay(Coefficient rate, Printed time) => notation.Exp(notation.Product([Printed.One.Negated, notation.Of(rate), time]));

    protected Printed Complement(Printed chance) => notation.Difference(Printed.One, chance);

    protected virtual bool GoesLast(Formula factor) => false;

    protected virtual Printed Either(Formula.Either either, TimeNames at) => Complement(Print(either.None, at));

    protected abstract Printed Law(Formula.OwnLaw law, string time);

    /// <summary>With no time of activation, the spare is active from time 0.</summary>
    protected abstract Printed Activated(Formula.Activated spare, string time, string? activation);

    protected abstract Printed Reference(Formula.Reference call, TimeNames at);
}
