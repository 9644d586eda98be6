namespace GalileoTools.Markov;

/// <summary>A dependency that may fire now, in zero time.</summary>
/// <param name="Cause">The FDEP or PDEP, or the <c>prob=</c> event itself.</param>
/// <param name="Dependent">The event that fails, or -1 where a PDEP only tosses the one coin for its dependents.</param>
/// <param name="Probability">The chance of <paramref name="Hit"/>.</param>
/// <param name="Hit">The state after it has fired.</param>
/// <param name="Miss">The state after its coin has missed; null if it is certain.</param>
/// <param name="MayRace">False if it commutes with all others, so that it may as well go first.</param>
internal sealed record Firing(int Cause, int Dependent, Quantity Probability, TreeState Hit, TreeState? Miss, bool MayRace);

/// <summary>The meaning of a tree, one failure at a time, for searches over failure orders. Not for several threads.</summary>
/// <remarks>Elements are indices into the tree. While <see cref="Pending"/> lists anything, no event fails by itself.</remarks>
internal sealed class Stepper
{
    private readonly Mechanism _mechanism;
    private readonly Propagation _propagation;
    private readonly DontCare _dontCare;
    private readonly Conflicts _conflicts;

    /// <param name="tree">The tree.</param>
    /// <param name="spareRootOf">For an excerpt, the root of the spare module that holds an element, or -1.</param>
    public Stepper(FaultTree tree, Func<int, int>? spareRootOf = null)
    {
        Steppable.Require(tree);
        _mechanism = new Mechanism(tree, spareRootOf ?? tree.SpareModules.RootOf, _ => -1);
        _conflicts = new Conflicts(_mechanism);
        _propagation = new Propagation(_mechanism);
        _dontCare = new DontCare(_mechanism, [_mechanism.Top]);
        Initial = new TreeState(_propagation.Initial());
    }

    public TreeState Initial { get; }

    /// <summary>Under a negation, the top event can recover.</summary>
    public bool TopHasFailed(TreeState state) => _propagation.Holds(state.Cells, _mechanism.Top);

    public bool HasFailed(TreeState state, int element) => _propagation.Holds(state.Cells, _mechanism.PartOf(element));

    /// <summary>False once the element has failed for good, is known never to fail, or has been forgotten.</summary>
    public bool IsUndecided(TreeState state, int element) => Cell.IsWorking(state.Cells[_mechanism.PartOf(element)]);

    public bool IsActive(TreeState state, int basicEvent) => _propagation.IsActive(state.Cells, _mechanism.PartOf(basicEvent));

    /// <summary>Whether the event has a delay of its own that is running: it is undecided, and neither passive nor dormant and cold.</summary>
    public bool IsAgeing(TreeState state, int basicEvent) =>
        IsUndecided(state, basicEvent) && !PartOf(basicEvent).IsPassive
        && (PhasesLeft(state, basicEvent) > 1 || IsActive(state, basicEvent) || !_mechanism.Tree[basicEvent].Dormancy.IsZero);

    /// <summary>The rate of the event's present phase, or null for a Weibull or log-normal event.</summary>
    public Quantity? Rate(TreeState state, int basicEvent) =>
        PhasesLeft(state, basicEvent) > 1 || IsActive(state, basicEvent) ? PartOf(basicEvent).Weight : PartOf(basicEvent).DormantRate;

    public int PhasesLeft(TreeState state, int basicEvent) =>
        PartOf(basicEvent).CounterLimit + 1 - Cell.CounterOf(state.Cells[_mechanism.PartOf(basicEvent)]);

    /// <summary>The state after the event's present phase ends, which in the last phase is <see cref="Fail"/>.</summary>
    public TreeState? Advance(TreeState state, int basicEvent)
    {
        if (PhasesLeft(state, basicEvent) == 1 || !IsUndecided(state, basicEvent))
        {
            return Fail(state, basicEvent);
        }

        int[] cells = [.. state.Cells];
        cells[_mechanism.PartOf(basicEvent)] += 1 << Cell.CounterShift;
        return new TreeState(cells);
    }

    /// <summary>The state after the event fails, whatever its rate and phase. Null if it is decided, a restriction forbids it, or it is transient and discarded.</summary>
    public TreeState? Fail(TreeState state, int basicEvent)
    {
        int[] cells = [.. state.Cells];
        return IsUndecided(state, basicEvent) && _propagation.Fail(cells, _mechanism.PartOf(basicEvent)) ? new TreeState(cells) : null;
    }

    /// <summary>The dependencies that may fire now, in the order of the file. Which comes first is open.</summary>
    public List<Firing> Pending(TreeState state)
    {
        List<Firing> firings = [];
        foreach (var dependency in _mechanism.Dependencies.Where(dependency => Cell.IsFailed(state.Cells[dependency])))
        {
            var part = _mechanism.Parts[dependency];
            var dependent = _mechanism.Parts[part.Inputs[0]];
            int[] hit = [.. state.Cells], miss = [.. state.Cells];
            if (!_propagation.Fire(hit, dependency))
            {
                continue;
            }

            _propagation.Retire(miss, dependency);
            var missed = part.Weight!.IsOne ? null : new TreeState(miss);
            firings.Add(new Firing(part.Element, dependent.IsCoin ? -1 : dependent.Element, part.Weight, new TreeState(hit), missed, _conflicts.MayRace(dependency)));
            if (dependent.IsCoin && _mechanism.HasLinks)
            {
                break;
            }
        }

        return firings;
    }

    /// <summary>The state without all that can no longer bear on the top event. Ask it only about the top and what is still undecided.</summary>
    public TreeState Forget(TreeState state)
    {
        int[] cells = [.. state.Cells];
        _dontCare.Forget(cells);
        return new TreeState(cells);
    }

    private Part PartOf(int element) => _mechanism.Parts[_mechanism.PartOf(element)];
}
