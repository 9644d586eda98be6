using System.Runtime.CompilerServices;

namespace GalileoTools.Prover;

/// <summary>Proves that two laws agree: part by part where it can, and by their exact distributions or automata where it must.</summary>
/// <remarks>
/// A race whose best choice depends on the time that is left can also depend on the inner state of any other module, at least for the mean
/// time to failure. Beside such a race modules must be bisimilar, which a comparison <c>inside</c> demands. Otherwise equal distributions suffice.
/// </remarks>
internal sealed class LawComparison(LawTable laws, LawChains chains, Budget budget, bool allowRounding)
{
    private readonly Dictionary<(Law, Law, bool), Agreement> _known = [];
    private readonly LawCurves _worst = new(chains, budget, isWorst: true);
    private readonly LawCurves _best = new(chains, budget, isWorst: false);
    private bool _usedDistributions;
    private bool _usedAutomata;

    /// <summary>The last of the methods that was needed.</summary>
    public string Method => (_usedDistributions, _usedAutomata) switch
    {
        (true, _) => "exact distributions",
        (_, true) => "exact Markov automata",
        _ => "BDD of the static logic",
    };

    /// <summary>Compares the laws of two whole trees.</summary>
    public Agreement OfTrees(Law first, Law second)
    {
        if (first == second || (HasSettledRaces(first) && HasSettledRaces(second)))
        {
            return Of(first, second, inside: false);
        }

        var agreement = Of(first, second, inside: true);
        if (agreement is Agreement.None && chains.HaveSameExtremes(first, second))
        {
            agreement = Agreement.Exact;
            _usedAutomata = true;
        }

        return agreement;
    }

    public Agreement Of(Law first, Law second, bool inside)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        budget.Check(first.Name);
        if (first == second)
        {
            return Agreement.Exact;
        }

        var key = (first, second, inside);
        return _known.TryGetValue(key, out var known) ? known : _known[key] = Compare(first, second, inside);
    }

    /// <summary>Compares two laws without taking them apart.</summary>
    public Agreement AsWholes(Law first, Law second, bool inside)
    {
        if (first == second)
        {
            return Agreement.Exact;
        }

        if (first.Rate is { } rate && second.Rate is { } other)
        {
            var areClose = allowRounding && rate.IsConstant && other.IsConstant && Rounding.AreClose(rate.Value, other.Value);
            return areClose ? Agreement.Rounded : Agreement.None;
        }

        if (!inside && PartExchange.Suits(first) && PartExchange.Suits(second)
            && new PartExchange(this, laws, chains).Compare(first, second) is var exchanged and not Agreement.None)
        {
            _usedAutomata = true;
            return exchanged;
        }

        // Automata keep parameters symbolic, which distributions cannot.
        if (inside || _worst.Of(first) is null || _worst.Of(second) is null)
        {
            return (inside || IsParametric(first)) && AreBisimilar(first, second) ? Agreement.Exact : Agreement.None;
        }

        var agreement = Distributions(_worst, first, second);
        if (agreement is not Agreement.None && (LawCurves.HasSpread(first, chains) || LawCurves.HasSpread(second, chains)))
        {
            agreement = Least(agreement, Distributions(_best, first, second));
        }

        _usedDistributions |= agreement is not Agreement.None;
        return agreement;
    }

    public static Agreement Least(Agreement first, Agreement second) => first < second ? first : second;

    private static bool IsParametric(Law law) => law.BottomUp(_ => true).Any(part => part.Kind is LawKind.Event
        ? part.Distribution.Map(quantity => quantity.IsConstant ? quantity : Quantity.One) != part.Distribution
        : part.Skeleton?.Elements.Any(element => !element.Dormancy.IsConstant || !element.Probability.IsConstant) == true);

    /// <summary>Whether a module shows the rest nothing but one lasting failure at some time after 0.</summary>
    private static bool IsClock(Law law) =>
        law is { Kind: not LawKind.Event, MayFailAtOnce: false } && !law.BottomUp(_ => true).Any(part => part.Skeleton?.HasNegation() == true);

    /// <summary>The skeleton with another distribution for some of its parts.</summary>
    private static FaultTree WithParts(FaultTree skeleton, Dictionary<int, Law> leaves, Func<Law, Distribution?> change) =>
        skeleton.WithEach((element, index) =>
            leaves.TryGetValue(index, out var part) && change(part) is { } distribution ? Element.Event(element.Name, distribution) : element);

    /// <summary>Whether each race has one best and one worst way to go for all times, and only monotone gates above it.</summary>
    private bool HasSettledRaces(Law law) => law.RacingParts().All(part => part.Kind switch
    {
        LawKind.Dynamic => chains.IsDeterminate(part) || chains.Curves(part) is not null,
        LawKind.Static => !part.Skeleton!.HasNegation() || !LawCurves.HasSpread(part, chains),
        _ => true,
    });

    private Agreement Distributions(LawCurves curves, Law first, Law second) => curves.Of(first) is { } one && curves.Of(second) is { } other
        ? chains.Attempt(first, work => one.Compare(other, allowRounding, work))
        : Agreement.None;

    private Agreement Compare(Law first, Law second, bool inside)
    {
        if (first.Kind is LawKind.Series or LawKind.Parallel || second.Kind is LawKind.Series or LawKind.Parallel)
        {
            var kind = first.Kind is LawKind.Series || second.Kind is LawKind.Series ? LawKind.Series : LawKind.Parallel;
            return new FactorMatching(this, laws, kind, inside ? null : new FactorGuess(_worst, chains, kind)).Compare(first, second);
        }

        return first.Kind == second.Kind && first.Skeleton is not null && Skeletons(first, second, inside) is var agreement and not Agreement.None
            ? agreement
            : AsWholes(first, second, inside);
    }

    /// <summary>Gives agreeing parts one and the same stand-in, and then compares the gates above them.</summary>
    private Agreement Skeletons(Law first, Law second, bool inside)
    {
        var (left, right) = (Leaves(first.Skeleton!), Leaves(second.Skeleton!));
        var surplus = left.Values.Select(part => (Part: part, Count: 1)).Concat(right.Values.Select(part => (Part: part, Count: -1)))
            .GroupBy(entry => entry.Part, entry => entry.Count).Where(counts => counts.Sum() != 0).Select(counts => counts.Key);
        var agreement = Agreement.Exact;
        var sameAs = new Dictionary<Law, Law>();
        var isDynamic = first.Kind is LawKind.Dynamic;
        var mayRace = isDynamic && (first.MayRace || second.MayRace);
        var partsInside = inside || (mayRace && !(chains.IsDeterminate(first) && chains.IsDeterminate(second)));
        var takesClocks = isDynamic && !partsInside && left.Values.Count(IsClock) is var clocks and > 0 && clocks == right.Values.Count(IsClock);

        // A dynamic gate sees the order of failures at time 0, which neither a distribution nor an automaton shows.
        var exchangeable = surplus.Where(part => !isDynamic || !part.MayFailAtOnce).OrderBy(part => part.Id);
        foreach (var part in left.Count == right.Count || takesClocks ? exchangeable : Enumerable.Empty<Law>())
        {
            var twin = sameAs.Values.Distinct().FirstOrDefault(other => Of(other, part, partsInside) is not Agreement.None, part);
            agreement = Least(agreement, Of(twin, part, partsInside));
            sameAs[part] = twin;
        }

        var one = WithParts(first.Skeleton!, left, part => sameAs.GetValueOrDefault(part)?.Distribution);
        var other = WithParts(second.Skeleton!, right, part => sameAs.GetValueOrDefault(part)?.Distribution);
        var agree = SameLogic.AreCongruent(one, other, budget) || (takesClocks && AreBisimilar(OverClocks(one), OverClocks(other)));
        return agree ? agreement : Agreement.None;
    }

    private bool AreBisimilar(Law first, Law second)
    {
        var areBisimilar = chains.AreBisimilar(first, second);
        _usedAutomata |= areBisimilar;
        return areBisimilar;
    }

    /// <summary>A skeleton without a race, with each part as one event that has an open rate for its law, named as no declared one can be.</summary>
    /// <remarks>
    /// The parts are independent and run from time 0, so all that have one law and still work fail at one rate, which depends on the time alone.
    /// Automata that are bisimilar for all values of these rates stay so when the values change with time.
    /// </remarks>
    private Law OverClocks(FaultTree skeleton) => laws.Composite(
        WithParts(skeleton, Leaves(skeleton), part => IsClock(part) ? new Distribution.Exponential(Quantity.Parameter($"part {part.Id}")) : null));

    /// <summary>The events of a skeleton that are independent modules.</summary>
    private Dictionary<int, Law> Leaves(FaultTree skeleton) => skeleton
        .IndicesOf(element => element is { IsBasicEvent: true, Details.IsTransient: false }).Where(new ModuleCheck(skeleton).IsFree)
        .ToDictionary(index => index, index => laws.Of(skeleton[index]));
}
