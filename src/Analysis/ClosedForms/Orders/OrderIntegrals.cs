using System.Runtime.CompilerServices;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The probability of a dynamic module's failure as a sum over failure orders of iterated integrals, one integral for each state.</summary>
/// <remarks>
/// An order has the probability ∫ f(u1) ∫ f(u2) ... times R of every event that is still working, taken at the time when it ceases to matter.
/// A state's weight at t is the sum of these integrals over the orders that reach it, without the R of the events that it still watches.
/// Two kinds of event do not keep one distribution throughout. An exponential one enters by its rate in each state, as in a Markov chain.
/// Any other is a spare whose life depends on when it was activated. So as to remember no past times, its factor f(end | u) or R(end | u)
/// is taken at the activation u, and the states in which it runs get the time of its end as a further argument.
/// <see cref="UntimedEvents"/> have no integral. Each enters by its F or R at the time when it is looked at, and by nothing if it never is.
/// </remarks>
internal sealed class OrderIntegrals
{
    private readonly FailureGraph _graph;
    private readonly Func<int, EventTerms> _terms;
    private readonly FormulaEffort _effort;
    private readonly List<int> _states;
    private readonly ILookup<int, Passage> _arrivals;
    private readonly UntimedEvents? _untimed;
    private readonly HashSet<int> _switching;
    private readonly Dictionary<(int State, string Fates), Formula> _weights = [];

    public OrderIntegrals(FailureGraph graph, Func<int, EventTerms> terms, FormulaEffort effort, UntimedEvents? untimed = null)
    {
        _graph = graph;
        _terms = terms;
        _effort = effort;
        _states = graph.Reachable();
        var edges = (from source in _states from step in graph[source].Steps from branch in step.Branches select (source, step, branch)).ToList();
        var passages = untimed?.Passages ?? edges.ConvertAll(edge => new Passage(edge.source, edge.step, edge.branch, []));
        _arrivals = passages.ToLookup(passage => passage.Target.State);
        _untimed = untimed;
        _switching =
        [
            .. from edge in edges
               from later in graph[edge.branch.State].Steps
               where graph.StepOf(edge.source, later.Event)?.IsDormant != later.IsDormant
               select later.Event,
        ];
    }

    /// <summary>The module's functions, if all events are timed. Under a negation, the density is that of the failures that last.</summary>
    public LifeFormulas Formulas() => new(Probability(hasFailed: true), Probability(hasFailed: false), Inflow(FailureGraph.Failed, []));

    public Formula Failure() =>
        _untimed is null ? Probability(hasFailed: true) : Formula.Add(_untimed.Endings.Select(ending => Probability(ending.State, ending.Sightings)));

    private Formula Probability(bool hasFailed) =>
        Formula.Add(_states.Where(state => _graph[state].HasFailed == hasFailed).Select(state => Probability(state, [])));

    private Formula Probability(int state, ImmutableList<Sighting> sightings)
    {
        List<Fate> fates = [.. Running(state).Select(spare => LastSeen(spare, sightings)).OfType<Fate>()];
        return Formula.Multiply([Weight(state, fates), .. _graph[state].Steps.Where(IsOwnLaw).Select(step => Chance(step, sightings))]);
    }

    /// <summary>What is known of an event that does not fail just now: a timed one still works, and an untimed one may have been seen.</summary>
    private Fate? LastSeen(int basicEvent, ImmutableList<Sighting> sightings)
    {
        var aspect = _untimed?.Contains(basicEvent) == true ? sightings.Find(seen => seen.Event == basicEvent)?.Aspect : Aspect.Survival;
        return aspect is null ? null : new Fate(basicEvent, aspect.Value, Formula.Now);
    }

    private Formula Chance(FailureStep step, ImmutableList<Sighting> sightings) =>
        LastSeen(step.Event, sightings) is { } fate ? Law(step)[fate.Aspect] : Formula.One;

    /// <summary>The state's weight, given what becomes of each spare that runs in it.</summary>
    private Formula Weight(int state, List<Fate> fates)
    {
        ImmutableArray<int> ends = [.. fates.Select(fate => fate.End).Distinct().Order()];
        var own = fates.ConvertAll(fate => fate with { End = ends.IndexOf(fate.End) });
        var key = (state, string.Join(' ', own.Select(fate => (fate.Event, fate.Aspect, fate.End))));
        if (!_weights.TryGetValue(key, out var weight))
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            _weights[key] = weight = Derive(state, own, ends.Length);
        }

        return weight.WithEnds(ends);
    }

    private Formula Derive(int state, List<Fate> fates, int ends)
    {
        var leak = _graph[state].Steps.Where(IsByRate).Aggregate(Quantity.Zero, (sum, step) => sum + RateOf(step));
        var initial = Formula.Multiply(
        [
            Formula.Of(_graph.Start.FirstOrDefault(branch => branch.State == state).Probability ?? Quantity.Zero),
            Formula.Exp(leak),
            .. fates.Select(fate => new Formula.Activated(_terms(fate.Event).Event, fate.Aspect, fate.End, atStart: true)),
        ]);
        var inflow = Inflow(state, fates);
        if (inflow == Formula.Zero)
        {
            return initial;
        }

        var aspect = fates.Exists(fate => fate is { End: 0, Aspect: Aspect.Density }) ? Aspect.Density : Aspect.Failure;
        var integral = leak.IsZero ? ProductRule.Antiderivative(inflow) : null;
        return Formula.Add(initial, integral ?? new Definition(inflow) { Leak = leak, Ends = ends, Aspect = aspect }.Call());
    }

    /// <summary>The density with which the state is entered at the running time.</summary>
    private Formula Inflow(int state, List<Fate> fates) => Formula.Add(_arrivals[state].Select(arrival =>
    {
        var (source, step, (_, probability), sightings) = arrival;
        var before = Running(source).ToList();
        var dropped = _graph[source].Steps.Where(other => other.Event != step.Event && IsOwnLaw(other) && _graph.StepOf(state, other.Event) is null);
        var activated = fates.Where(fate => !before.Contains(fate.Event));
        List<Formula> factors =
        [
            Formula.Of(probability),
            Weight(source, [.. before.Select(spare => fates.Find(fate => fate.Event == spare) ?? Ended(spare)).OfType<Fate>()]),
            DensityOf(step),
            .. dropped.Select(other => Chance(other, sightings)),
            .. activated.Select(fate => new Formula.Activated(_terms(fate.Event).Event, fate.Aspect, fate.End)),
        ];
        _effort.Spend(4 * factors.Count);
        return Formula.Multiply(factors);

        Fate? Ended(int spare) => spare == step.Event ? new Fate(spare, Aspect.Density, Formula.Now) : LastSeen(spare, sightings);
    }));

    /// <summary>That of a running spare was taken at its activation.</summary>
    private Formula DensityOf(FailureStep step) => step switch
    {
        _ when IsOwnLaw(step) => Law(step)[Aspect.Density],
        _ when IsByRate(step) => Formula.Of(RateOf(step)),
        _ => Formula.One,
    };

    /// <summary>The ageing spares that are active in the state.</summary>
    private IEnumerable<int> Running(int state) => _graph[state].Steps.Where(step => !IsOwnLaw(step) && !IsByRate(step)).Select(step => step.Event);

    private bool IsByRate(FailureStep step) => _switching.Contains(step.Event) && _terms(step.Event).Rate is not null;

    /// <summary>Whether the event has been as active or as dormant as in this step since time 0.</summary>
    private bool IsOwnLaw(FailureStep step) => !_switching.Contains(step.Event) || (step.IsDormant && !IsByRate(step));

    private LifeFormulas Law(FailureStep step) => step.IsDormant ? _terms(step.Event).Dormant : _terms(step.Event).Active;

    private Quantity RateOf(FailureStep step) => _terms(step.Event).Rate! * (step.IsDormant ? _terms(step.Event).Event.Dormancy : Quantity.One);

    /// <summary>A running spare fails at an end (its density), still works there (its survival) or, if untimed, has failed by then.</summary>
    private sealed record Fate(int Event, Aspect Aspect, int End);
}
