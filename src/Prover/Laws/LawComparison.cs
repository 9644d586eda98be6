using System.Runtime.CompilerServices;

namespace GalileoTools.Prover;

/// <summary>Proves that two laws agree: part by part where it can, and by their exact distributions or automata where it must.</summary>
/// <remarks>
/// A race whose best choice depends on the time that is left can also depend on the inner state of any other module, at least for the mean time to failure.
/// Beside such a race modules must therefore be bisimilar, which a comparison <c>inside</c> demands. Otherwise equal distributions suffice.
/// </remarks>
internal sealed class LawComparison(LawTable laws, LawChains chains, Budget budget, bool allowRounding)
{
    private readonly Dictionary<(Law, Law, bool), Agreement> _known = [];
    private readonly LawCurves _worst = new(chains, budget, isWorst: true);
    private readonly LawCurves _best = new(chains, budget, isWorst: false);

    /// <summary>Whether exact distributions were found equal, and not only structures or automata.</summary>
    public bool UsedDistributions { get; private set; }

    public bool UsedAutomata { get; private set; }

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
            UsedAutomata = true;
        }

        return agreement;
    }

    public Agreement Of(Law first, Law second, bool inside)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        budget.Check(first.Name);
        return first == second ? Agreement.Exact
            : _known.TryGetValue((first, second, inside), out var known) ? known
            : _known[(first, second, inside)] = Compare(first, second, inside);
    }

    /// <summary>Compares two laws without taking them apart.</summary>
    public Agreement AsWholes(Law first, Law second, bool inside)
    {
        if (first == second || (first.Rate is not null && second.Rate is not null))
        {
            var areClose = allowRounding && first.Rate is { IsConstant: true } rate
                && second.Rate is { IsConstant: true } other && Rounding.AreClose(rate.Value, other.Value);
            return first == second ? Agreement.Exact : areClose ? Agreement.Rounded : Agreement.None;
        }

        if (!inside && PartExchange.Suits(first) && PartExchange.Suits(second)
            && new PartExchange(this, laws, chains).Compare(first, second) is var exchanged and not Agreement.None)
        {
            UsedAutomata = true;
            return exchanged;
        }

        // Automata keep parameters symbolic, which distributions cannot.
        if (inside || _worst.Of(first) is null || _worst.Of(second) is null)
        {
            var areBisimilar = (inside || IsParametric(first)) && chains.AreBisimilar(first, second);
            UsedAutomata |= areBisimilar;
            return areBisimilar ? Agreement.Exact : Agreement.None;
        }

        var agreement = Distributions(_worst, first, second);
        if (agreement is not Agreement.None && (LawCurves.HasSpread(first, chains) || LawCurves.HasSpread(second, chains)))
        {
            agreement = Least(agreement, Distributions(_best, first, second));
        }

        UsedDistributions |= agreement is not Agreement.None;
        return agreement;
    }

    public static Agreement Least(Agreement first, Agreement second) => first < second ? first : second;

    private static bool IsParametric(Law law) => law.BottomUp(_ => true).Any(part => part.Kind is LawKind.Event
        ? part.Distribution.Map(quantity => quantity.IsConstant ? quantity : Quantity.One) != part.Distribution
        : part.Skeleton?.Elements.Any(element => !element.Dormancy.IsConstant || !element.Probability.IsConstant) == true);

    /// <summary>Whether a module shows the rest nothing but one lasting failure at some time after 0.</summary>
    private static bool IsClock(Law law) => law is { Kind: not LawKind.Event, MayFailAtOnce: false }
        && !law.BottomUp(_ => true).Any(part => part.Skeleton?.Elements.Any(element => element.Kind.IsNegating()) == true);

    /// <summary>Whether each race has one best and one worst way to go for all times, and only monotone gates above it.</summary>
    private bool HasSettledRaces(Law law) =>
        law.BottomUp(part => part.MayRace && part.Kind is not LawKind.Dynamic).Where(part => part.MayRace).All(part => part.Kind switch
    {
        LawKind.Dynamic => chains.IsDeterminate(part) || chains.Curves(part) is not null,
        LawKind.Static => !part.Skeleton!.Elements.Any(element => element.Kind.IsNegating()) || !LawCurves.HasSpread(part, chains),
        _ => true,
    });

    private Agreement Distributions(LawCurves curves, Law first, Law second) =>
        curves.Of(first) is { } one && curves.Of(second) is { } other ? chains.Attempt(first, work => one.Compare(other, allowRounding, work)) : Agreement.None;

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
        var surplus = left.Values.Select(part => (part, 1)).Concat(right.Values.Select(part => (part, -1)))
            .AggregateBy(entry => entry.part, 0, (sum, entry) => sum + entry.Item2).Where(count => count.Value != 0).OrderBy(count => count.Key.Id).ToList();
        var agreement = Agreement.Exact;
        var sameAs = new Dictionary<Law, Law>();
        var isDynamic = first.Kind is LawKind.Dynamic;
        var partsInside = inside || (isDynamic && (first.MayRace || second.MayRace) && !(chains.IsDeterminate(first) && chains.IsDeterminate(second)));
        var takesClocks = isDynamic && !partsInside && left.Values.Count(IsClock) is var clocks and > 0 && clocks == right.Values.Count(IsClock);

        // A dynamic gate sees the order of failures at time 0, which neither a distribution nor an automaton shows.
        foreach (var (part, _) in left.Count == right.Count || takesClocks ? surplus.Where(count => !isDynamic || !count.Key.MayFailAtOnce) : [])
        {
            var twin = sameAs.Values.Distinct().FirstOrDefault(other => Of(other, part, partsInside) is not Agreement.None, part);
            agreement = Least(agreement, Of(twin, part, partsInside));
            sameAs[part] = twin;
        }

        var (one, other) = (Renamed(first.Skeleton!, left), Renamed(second.Skeleton!, right));
        return SameLogic.AreCongruent(one, other, budget) || (takesClocks && AreBisimilarOverClocks(one, other)) ? agreement : Agreement.None;

        FaultTree Renamed(FaultTree skeleton, Dictionary<int, Law> leaves) => skeleton.With(
            [.. skeleton.Elements.Select((element, index) => leaves.TryGetValue(index, out var part)
                && sameAs.TryGetValue(part, out var twin) ? twin.AsEvent(element.Name) : element)],
            skeleton.Top);
    }

    /// <summary>Compares two skeletons without a race as automata in which each part is one event, with an open rate for each law.</summary>
    /// <remarks>
    /// The parts are independent and run from time 0, so all that have one law and still work fail at one rate, which depends on the time alone.
    /// Automata that are bisimilar for all values of these rates stay so when the values change with time.
    /// </remarks>
    private bool AreBisimilarOverClocks(FaultTree first, FaultTree second)
    {
        var areBisimilar = chains.AreBisimilar(OverClocks(first), OverClocks(second));
        UsedAutomata |= areBisimilar;
        return areBisimilar;
    }

    private Law OverClocks(FaultTree skeleton)
    {
        var elements = skeleton.Elements.ToBuilder();
        foreach (var (index, part) in Leaves(skeleton).Where(leaf => IsClock(leaf.Value)))
        {
            // No declared parameter has a blank in its name.
            elements[index] = Element.Event(elements[index].Name, new Distribution.Exponential(Quantity.Parameter($"part {part.Id}")));
        }

        return laws.Composite(skeleton.With(elements.ToImmutable(), skeleton.Top));
    }

    /// <summary>The events of a skeleton that are independent modules.</summary>
    private Dictionary<int, Law> Leaves(FaultTree skeleton) => Enumerable.Range(0, skeleton.Count)
        .Where(index => skeleton[index] is { IsBasicEvent: true, Details.IsTransient: false }).Where(new ModuleCheck(skeleton).IsFree)
        .ToDictionary(index => index, index => laws.Of(skeleton[index]));
}
