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
    private readonly Propagation _propagation;
    private readonly DontCare _dontCare;
    private readonly Conflicts _conflicts;

    /// <summary>For an excerpt, <paramref name="spareRootOf"/> gives the root of the spare module that holds an element, or -1.</summary>
    public Stepper(FaultTree tree, Func<int, int>? spareRootOf = null)
    {
        Steppable.Require(tree);
        Mechanism = new Mechanism(tree, spareRootOf ?? tree.SpareModules.RootOf, _ => -1);
        _conflicts = new Conflicts(Mechanism);
        _propagation = new Propagation(Mechanism);
        _dontCare = new DontCare(Mechanism, [Mechanism.Top]);
        Initial = new TreeState(_propagation.Initial());
    }

    public Mechanism Mechanism { get; }

    public TreeState Initial { get; }

    /// <summary>Under a negation, the top event can recover.</summary>
    public bool TopHasFailed(TreeState state) => _propagation.Holds(state.Cells, Mechanism.Top);

    public bool HasFailed(TreeState state, int element) => _propagation.Holds(state.Cells, Mechanism.PartOf(element));

    /// <summary>False once the element has failed for good, is known never to fail, or has been forgotten.</summary>
    public bool IsUndecided(TreeState state, int element) => Cell.IsWorking(state.Cells[Mechanism.PartOf(element)]);

    public bool IsActive(TreeState state, int basicEvent) => _propagation.IsActive(state.Cells, Mechanism.PartOf(basicEvent));

    /// <summary>Whether the event has a delay of its own that is running: it is undecided, and neither passive nor dormant and cold.</summary>
    public bool IsAgeing(TreeState state, int basicEvent) =>
        IsUndecided(state, basicEvent) && !PartOf(basicEvent).IsPassive
        && (!IsInLastPhase(state, basicEvent) || IsActive(state, basicEvent) || !Mechanism.Tree[basicEvent].Dormancy.IsZero);

    public bool IsInLastPhase(TreeState state, int basicEvent) =>
        Cell.CounterOf(state.Cells[Mechanism.PartOf(basicEvent)]) == PartOf(basicEvent).CounterLimit;

    /// <summary>The state after the event fails, whatever its rate and phase.</summary>
    /// <returns>Null if it is decided, a restriction forbids it, or it is transient and discarded.</returns>
    public TreeState? Fail(TreeState state, int basicEvent)
    {
        int[] cells = [.. state.Cells];
        return IsUndecided(state, basicEvent) && _propagation.Fail(cells, Mechanism.PartOf(basicEvent)) ? new TreeState(cells) : null;
    }

    /// <summary>The dependencies that may fire now, in the order of the file. Which comes first is open.</summary>
    public List<Firing> Pending(TreeState state)
    {
        List<Firing> firings = [];
        foreach (var dependency in Mechanism.Dependencies.Where(dependency => Cell.IsFailed(state.Cells[dependency])))
        {
            var part = Mechanism.Parts[dependency];
            var dependent = Mechanism.Parts[part.Inputs[0]];
            int[] hit = [.. state.Cells], miss = [.. state.Cells];
            if (!_propagation.Fire(hit, dependency))
            {
                continue;
            }

            _propagation.Retire(miss, dependency);
            var missed = part.Weight!.IsOne ? null : new TreeState(miss);
            var failing = dependent.IsCoin ? -1 : dependent.Element;
            firings.Add(new Firing(part.Element, failing, part.Weight, new TreeState(hit), missed, _conflicts.MayRace(dependency)));
            if (dependent.IsCoin && Mechanism.HasLinks)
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

    private Part PartOf(int element) => Mechanism.Parts[Mechanism.PartOf(element)];
}
