namespace GalileoTools.Prover;

/// <summary>An exact survival function, in whichever of its two forms it came. The other is worked out only if it is needed.</summary>
/// <remarks>Polynomials multiply. Coxian forms come cheaply from chains, and are well conditioned where a polynomial's terms cancel.</remarks>
internal sealed class SurvivalCurve
{
    private readonly bool _cameAsStages;
    private ExponentialPolynomial? _polynomial;
    private CoxianForm? _stages;

    public SurvivalCurve(ExponentialPolynomial polynomial) => _polynomial = polynomial;

    public SurvivalCurve(CoxianForm stages)
    {
        _stages = stages.Trimmed();
        _cameAsStages = true;
    }

    /// <summary>Rates over which the function has a Coxian form, found at no cost.</summary>
    public IEnumerable<Rational> Rates => _cameAsStages ? _stages!.Rates : _polynomial!.NeededRates;

    private IEnumerable<Rational> AllRates => _cameAsStages ? _stages!.Rates : _polynomial!.AllRates;

    public ExponentialPolynomial Polynomial(ExactWork work) => _polynomial ??= _stages!.ToPolynomial(work);

    public CoxianForm Stages(ExactWork work) => _stages ??= _polynomial!.Over(CoxianForm.Union(Rates, []), work);

    public Agreement Compare(SurvivalCurve other, bool allowRounding, ExactWork work)
    {
        var arePolynomials = !_cameAsStages && !other._cameAsStages;
        if (arePolynomials && _polynomial!.Plus(other._polynomial!, -1).IsZero is var isEqual && (isEqual || !allowRounding))
        {
            return isEqual ? Agreement.Exact : Agreement.None;
        }

        var (own, theirs) = (Stages(work), other.Stages(work));
        if (own.IsFarFrom(theirs))
        {
            return Agreement.None;
        }

        // The fewer stages the quicker. But with too few, weights are negative, and then their being close says nothing.
        var (light, heavy) = !_cameAsStages || (other._cameAsStages && own.Bits <= theirs.Bits) ? (this, theirs) : (other, own);
        var few = own.Rates.SequenceEqual(theirs.Rates) ? own.Rates : CoxianForm.Union(light.Polynomial(work).NeededRates, heavy.Rates);
        var all = CoxianForm.Union(AllRates, other.AllRates);
        var agreement = Over(few, work).Compare(other.Over(few, work));
        if (agreement is Agreement.None && allowRounding && all.Length > few.Length)
        {
            agreement = Over(all, work).Compare(other.Over(all, work));
        }

        // Where rates themselves were rounded, the two have their stages side by side.
        if (agreement is Agreement.None && allowRounding)
        {
            agreement = own.Compare(theirs);
        }

        return agreement is Agreement.Rounded && !allowRounding ? Agreement.None : agreement;
    }

    private CoxianForm Over(ImmutableArray<Rational> rates, ExactWork work) =>
        _stages is not null && _stages.Rates.SequenceEqual(rates) ? _stages : Polynomial(work).Over(rates, work);
}
