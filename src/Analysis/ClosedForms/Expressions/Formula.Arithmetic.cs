namespace GalileoTools.Analysis.ClosedForms;

internal abstract partial class Formula
{
    public static Formula Zero { get; } = new Number(Coefficient.Zero);

    public static Formula One { get; } = new Number(Coefficient.One);

    public static Formula Of(Coefficient value) => value switch
    {
        { IsZero: true } => Zero,
        { IsOne: true } => One,
        _ => new Number(value),
    };

    public static Formula Exp(Quantity rate) => rate.IsZero ? One : new Decay(rate);

    public static Formula Add(params IEnumerable<Formula> terms) =>
        terms.SelectMany(term => term.Summands()).Where(term => term != Zero).ToImmutableArray() switch
        {
            [] => Zero,
            [var only] => only,
            var several => new Sum(several),
        };

    public static Formula Subtract(Formula minuend, Formula subtrahend) => Add(minuend, Multiply(Of(Coefficient.MinusOne), subtrahend));

    /// <summary>The product, with its numbers gathered into a first factor and its exponentials into one.</summary>
    public static Formula Multiply(params IEnumerable<Formula> factors)
    {
        var number = Coefficient.One;
        var rate = Quantity.Zero;
        var others = new List<Formula>();
        var placeOfDecay = -1;
        foreach (var factor in factors.SelectMany(factor => factor.Multiplicands()))
        {
            switch (factor)
            {
                case Number constant:
                    number *= constant.Value;
                    break;
                case Decay decay:
                    rate += decay.Rate;
                    placeOfDecay = placeOfDecay < 0 ? others.Count : placeOfDecay;
                    break;
                default:
                    others.Add(factor);
                    break;
            }
        }

        if (!rate.IsZero)
        {
            others.Insert(placeOfDecay, new Decay(rate));
        }

        if (!number.IsOne || others.Count == 0)
        {
            others.Insert(0, Of(number));
        }

        return number.IsZero || others.Count == 1 ? others[0] : new Product([.. others]);
    }

    /// <summary>The terms of a sum, or else the formula itself.</summary>
    public ImmutableArray<Formula> Summands() => this is Sum sum ? sum.Terms : [this];

    /// <summary>The factors of a product, or else the formula itself.</summary>
    public ImmutableArray<Formula> Multiplicands() => this is Product product ? product.Factors : [this];

    /// <summary>The same formula in a caller whose end, or <see cref="Now"/>, stands for each of this one's ends.</summary>
    public Formula WithEnds(ImmutableArray<int> ends) => ends.IsEmpty ? this : this switch
    {
        Reference { Ends.IsEmpty: false } call => new Reference(call.Target, [.. call.Ends.Select(end => ends[end])]),
        Activated spare when ends[spare.End] == Now => new OwnLaw(spare.Event, spare.Aspect),
        Activated spare => new Activated(spare.Event, spare.Aspect, ends[spare.End], spare.AtStart),
        Sum sum => Add(sum.Terms.Select(term => term.WithEnds(ends))),
        Product product => Multiply(product.Factors.Select(factor => factor.WithEnds(ends))),
        _ => this,
    };
}
