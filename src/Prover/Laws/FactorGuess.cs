namespace GalileoTools.Prover;

/// <summary>Guesses, in floating point, of which factors a collapsed module is the product. Each guess still has to be proved.</summary>
/// <remarks>The logarithms of the survival functions add up in series, and those of the failure probabilities in parallel.</remarks>
internal sealed class FactorGuess(LawCurves curves, LawChains chains, LawKind kind)
{
    private const int MostSums = 200_000;
    private const int MostGuesses = 6;
    private const double Closeness = 1e-10;

    /// <summary>Groups of factors, each with the rate of an exponential event that completes it in series.</summary>
    public List<(List<Law> Group, Rational Rate)> Groups(Law whole, Dictionary<Law, int> available) =>
        whole.Kind is LawKind.Dynamic && available.Count > 0 && curves.Of(whole) is { } curve
            ? chains.Attempt(whole, work => Groups(curve.Stages(work), available, work)) ?? []
            : [];

    /// <summary>Whether a factor has always failed in series, or never fails in parallel.</summary>
    public bool IsDecisive(Law factor) => curves.Of(factor) is { } curve && !curve.Rates.Any()
        && chains.Attempt(factor, curve.Stages)?.Survivors[0] == (kind is LawKind.Series ? 0 : 1);

    private List<(List<Law> Group, Rational Rate)> Groups(CoxianForm whole, Dictionary<Law, int> available, ExactWork work)
    {
        if (whole.Rates.IsEmpty)
        {
            return [];
        }

        var mean = whole.Rates.Select((rate, stage) => (whole.Survivors[stage] - whole.Survivors[^1]).ToDouble() / rate.ToDouble()).Sum();
        var time = Math.Min(mean / 2, 150 / whole.Rates[0].ToDouble());
        var factors = available.Select(factor => Describe(factor.Key, factor.Value, whole, time, work)).OfType<FactorFigures>().ToList();
        var guesses = new List<(List<Law>, Rational)>();
        var sums = 0;
        var pending = new Stack<(ImmutableStack<int> Chosen, int Repeats, Complex Missing, Rational Room)>();
        pending.Push(([], 0, Logarithms(whole, time), whole.Rates[0]));
        while (pending.TryPop(out var step) && sums++ < MostSums && guesses.Count < MostGuesses)
        {
            if (!step.Chosen.IsEmpty && step.Missing.Magnitude < Closeness)
            {
                var group = step.Chosen.Select(place => factors[place]).ToList();
                var bySlowest = group.Aggregate(Slowest(whole), (rest, factor) => rest - factor.Slowest);
                Rational[] rates = kind is LawKind.Series ? [bySlowest, step.Room] : [0];
                guesses.AddRange(rates.Distinct().Where(rate => rate.Sign >= 0).Select(rate => (group.ConvertAll(factor => factor.Law), rate)));
            }

            // The fastest rate of a product is the sum of those of its factors, which bounds the search.
            var last = step.Chosen.IsEmpty ? 0 : step.Chosen.Peek();
            for (var place = factors.Count - 1; place >= last; place--)
            {
                var factor = factors[place];
                var repeats = place == last ? step.Repeats + 1 : 1;
                if (repeats <= factor.Count && factor.Fastest <= step.Room)
                {
                    pending.Push((step.Chosen.Push(place), repeats, step.Missing - factor.Logarithms, step.Room - factor.Fastest));
                }
            }
        }

        return guesses;
    }

    private static Rational Slowest(CoxianForm form) => form.Survivors[^1].IsZero ? form.Rates.LastOrDefault() : 0;

    /// <summary>The factor's figures, or null if the whole lacks the rates that the factor would give it.</summary>
    private FactorFigures? Describe(Law law, int count, CoxianForm whole, double time, ExactWork work)
    {
        if (curves.Of(law) is not { } curve || (law.Kind is LawKind.Dynamic && curve.Rates.Count() > 4 * whole.Rates.Length))
        {
            return null;
        }

        var rates = CoxianForm.Union(curve.Polynomial(work).NeededRates, []);
        if (rates.Length > whole.Rates.Length || rates.FirstOrDefault() > whole.Rates[0])
        {
            return null;
        }

        var stages = curve.Polynomial(work).Over(rates, work);
        var known = whole.Rates.ToHashSet();
        var shift = kind is LawKind.Series ? Slowest(whole) - Slowest(stages) : 0;
        var isLacking = rates.Count(rate => known.Contains(rate + shift)) * 4 < rates.Length * 3;
        return isLacking ? null : new(law, count, rates.FirstOrDefault(), Slowest(stages), Logarithms(stages, time));
    }

    /// <summary>Two figures that add up over factors. In series they are second differences, to which an exponential event adds nothing.</summary>
    private Complex Logarithms(CoxianForm form, double time)
    {
        var chances = Array.ConvertAll([1, 2, 3], multiple => form.Estimate(multiple * time));
        var at = Array.ConvertAll(chances, chance => Math.Log(kind is LawKind.Series ? chance.Survival : chance.Failure));
        return kind is LawKind.Series ? new(at[1] - (2 * at[0]), at[2] - (3 * at[0])) : new(at[0], at[2]);
    }

    private sealed record FactorFigures(Law Law, int Count, Rational Fastest, Rational Slowest, Complex Logarithms);
}
