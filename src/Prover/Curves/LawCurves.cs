using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>The exact survival functions of laws, composed from those of their parts, in the best or in the worst case.</summary>
/// <param name="chains">Solves the dynamic laws.</param>
/// <param name="budget">The limits.</param>
/// <param name="isWorst">Whether races are decided for failure or against it.</param>
/// <param name="time">If given, each function is replaced by its value then, to <see cref="Bits"/> bits, so that nothing is multiplied out.</param>
internal sealed class LawCurves(LawChains chains, Budget budget, bool isWorst, Rational? time = null)
{
    public const int Bits = 320;

    private readonly Dictionary<Law, SurvivalCurve?> _curves = [];

    /// <summary>Whether a race can make the best case differ from the worst, as far as that is known.</summary>
    public static bool HasSpread(Law law, LawChains chains) => law.MayRace && law.RacingParts().Any(part =>
        part.Kind is LawKind.Dynamic && !chains.IsDeterminate(part) && (chains.Curves(part) is not var (best, worst) || best != worst));

    /// <summary>The curve, or null if there is no exact one within the limits.</summary>
    public SurvivalCurve? Of(Law law)
    {
        foreach (var part in law.BottomUp(part => !NeedsChain(part) && !_curves.ContainsKey(part)).Where(part => !_curves.ContainsKey(part)))
        {
            var lacksPart = !NeedsChain(part) && part.Parts.Any(inner => _curves[inner] is null);
            _curves[part] = lacksPart ? null : chains.Attempt(part, work => Shortened(Compose(part, work), work));
        }

        return _curves[law];
    }

    /// <summary>The probability of being failed at the given time, or null if there is no exact curve within the limits.</summary>
    public Rational? Failure(Law law) => Of(law) is { } curve ? 1 - curve.Stages(new ExactWork(budget, law.Name)).Survivors[0] : null;

    private static bool NeedsChain(Law law) => law is { Kind: LawKind.Dynamic, StaticForm: null };

    private static CoxianForm Stages(Distribution distribution, string name) => distribution switch
    {
        Distribution.Exponential { Rate.IsZero: true } => new([], [1]),
        Distribution.Exponential(var rate) => new([rate.Value], [1, 0]),
        Distribution.Erlang(var rate, var phases) =>
            new([.. Enumerable.Repeat(rate.Value, phases)], [.. Enumerable.Repeat(Rational.One, phases), 0]),
        Distribution.Probability(var chance) => new([], [1 - chance.Value]),
        _ => throw new RefusalException($"\"{name}\" is a Weibull or log-normal event, which has no exact form to compare"),
    };

    private ExponentialPolynomial Shortened(ExponentialPolynomial function, ExactWork work) =>
        time is { } moment ? ExponentialPolynomial.Constant(function.At(moment, Bits, work)) : function;

    private SurvivalCurve? Shortened(SurvivalCurve? curve, ExactWork work) =>
        curve is null || time is null ? curve : new(Shortened(curve.Polynomial(work), work));

    private SurvivalCurve? Compose(Law law, ExactWork work) => law.Kind switch
    {
        LawKind.Event => new(Stages(law.Distribution, law.Name)),
        LawKind.Series => new(Product(law.Parts.Select(part => _curves[part]!.Polynomial(work)), work)),
        LawKind.Parallel => new(Product(law.Parts.Select(part => _curves[part]!.Polynomial(work).Complement()), work).Complement()),
        _ when !NeedsChain(law) => Boolean(law, work),
        _ => isWorst ? chains.Curves(law)?.Worst : chains.Curves(law)?.Best,
    };

    private ExponentialPolynomial Product(IEnumerable<ExponentialPolynomial> factors, ExactWork work) =>
        factors.Aggregate((product, factor) => Shortened(product.Times(factor, work), work));

    private ExponentialPolynomial Polynomial(Element leaf, ExactWork work) => leaf.Distribution is StandIn(var part)
        ? _curves[part]!.Polynomial(work)
        : Shortened(Stages(leaf.Distribution.NeverFails ? Distribution.Never : leaf.Distribution, leaf.Name).ToPolynomial(work), work);

    private SurvivalCurve? Boolean(Law law, ExactWork work)
    {
        // Under a negation the worst case of a part need not be that of the whole.
        var skeleton = law.StaticForm!;
        if (skeleton.HasNegation() && HasSpread(law, chains))
        {
            return null;
        }

        var view = new StaticView(skeleton);
        var bdd = new Bdd(budget.MaxStates, () => budget.Check(law.Name));
        var parts = view.Variables.ConvertAll(index => new Lazy<ExponentialPolynomial>(() => Polynomial(skeleton[index], work)));
        Dictionary<int, ExponentialPolynomial> survivals = new() { [Bdd.False] = ExponentialPolynomial.One, [Bdd.True] = ExponentialPolynomial.Zero };
        var function = view.Function(bdd);
        foreach (var node in bdd.BottomUp(function))
        {
            var (working, failed) = (survivals[bdd.Low(node)], survivals[bdd.High(node)]);
            var part = parts[bdd.VariableOf(node)].Value;
            survivals[node] = Shortened(failed.Plus(part.Times(working.Plus(failed, -1), work), 1), work);
        }

        if (time is null && !HasSpread(law, chains))
        {
            chains.CheckOf(law)?.RequireSame(survivals[function]);
        }

        return new(survivals[function]);
    }
}
