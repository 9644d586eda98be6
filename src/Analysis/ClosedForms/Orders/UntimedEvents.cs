namespace GalileoTools.Analysis.ClosedForms;

/// <summary>An event that is looked at, and whether it has failed by then or survived.</summary>
internal sealed record Sighting(int Event, Aspect Aspect);

/// <summary>One way from a state to another: an event fails, and some others are seen to have failed by then, or not to.</summary>
internal sealed record Passage(int Source, FailureStep Step, Branch Target, ImmutableList<Sighting> Sightings);

/// <summary>Events of a dynamic module that need no integral, since it only matters whether they have failed by some moment.</summary>
/// <remarks>
/// They activate nothing, and their order among themselves is free. So the graph is walked as if they did not fail, and each is looked
/// at once: when another failure does not commute with it, or else at the end. A PAND looks at its first input when the second fails,
/// and a spare gate looks at its last spare at the end.
/// </remarks>
internal sealed class UntimedEvents
{
    /// <summary>Beyond these, no formula is fit to be read, and none is worth a search.</summary>
    private const int MostEvents = 20;

    private const int MostStates = 200;
    private const int MostSteps = 50_000;

    private readonly FailureGraph _graph;
    private readonly ImmutableHashSet<int> _events;
    private int _steps;

    private UntimedEvents(FailureGraph graph, ImmutableHashSet<int> events)
    {
        _graph = graph;
        _events = events;
    }

    /// <summary>The failures of the other events.</summary>
    public List<Passage> Passages { get; } = [];

    /// <summary>The disjoint cases in which the top event is failed at the end.</summary>
    public List<(int State, ImmutableList<Sighting> Sightings)> Endings { get; } = [];

    /// <summary>Takes each event that fits with those before it, or gives null if none does. No event may be held back.</summary>
    public static UntimedEvents? Find(FailureGraph graph, FormulaEffort effort)
    {
        var states = graph.Reachable();
        List<int> events = [.. graph.Events()];
        var hasCoin = states.Exists(state => graph[state].Steps.Any(step => step.Branches.Length > 1));
        if (hasCoin || states.Count > MostStates || events.Count > MostEvents)
        {
            return null;
        }

        UntimedEvents? found = null;
        foreach (var candidate in events)
        {
            effort.Budget.Check(effort.Module);
            var trial = new UntimedEvents(graph, (found?._events ?? []).Add(candidate));
            if (states.TrueForAll(state => trial.IsInert(state, candidate)) && trial.TryWalk(states))
            {
                found = trial;
            }
        }

        return found;
    }

    public bool Contains(int basicEvent) => _events.Contains(basicEvent);

    private int After(int state, int basicEvent) => _graph.StepOf(state, basicEvent)?.Branches[0].State ?? state;

    private bool Commute(int state, int first, int second) => After(After(state, first), second) == After(After(state, second), first);

    /// <summary>Whether the event's failure wakes nothing, and commutes with that of each untimed event.</summary>
    private bool IsInert(int state, int basicEvent) =>
        _graph[After(state, basicEvent)].Steps.All(later => _graph.StepOf(state, later.Event)?.IsDormant == later.IsDormant)
        && _events.All(other => Commute(state, basicEvent, other));

    /// <summary>False if an event that was seen working still matters afterwards, and so would have to be looked at twice.</summary>
    private bool TryWalk(List<int> states)
    {
        var reached = _graph.Start.Select(branch => branch.State).ToHashSet();
        foreach (var state in states.Where(reached.Contains))
        {
            foreach (var step in _graph[state].Steps.Where(step => !Contains(step.Event)))
            {
                foreach (var (seen, sightings) in Cases(state, [], (at, untimed) => !Commute(at, untimed, step.Event)))
                {
                    var target = After(seen, step.Event);
                    if (sightings.Exists(sighting => _graph.StepOf(target, sighting.Event) is not null))
                    {
                        return false;
                    }

                    reached.Add(target);
                    Passages.Add(new Passage(state, step, new Branch(target, Quantity.One), sightings));
                }
            }

            var endings = Cases(state, [], (at, untimed) => _graph[at].HasFailed != _graph[After(at, untimed)].HasFailed);
            Endings.AddRange(endings.Where(ending => _graph[ending.State].HasFailed).Select(ending => (state, ending.Sightings)));
        }

        return _steps <= MostSteps;
    }

    /// <summary>Looks at untimed events until none of the others can make a difference, and gives the state with those that have failed.</summary>
    private IEnumerable<(int State, ImmutableList<Sighting> Sightings)> Cases(
        int state, ImmutableList<Sighting> sightings, Func<int, int, bool> matters)
    {
        if (_steps > MostSteps)
        {
            return [];
        }

        List<int> unseen =
            [.. _graph[state].Steps.Select(step => step.Event).Where(each => Contains(each) && !sightings.Exists(seen => seen.Event == each))];
        var possible = StateFold.Order([state], at => unseen.Select(each => After(at, each)).Where(next => next != at));
        _steps += possible.Count;
        if (unseen.FirstOrDefault(each => possible.Exists(at => matters(at, each)), -1) is not (>= 0 and var decisive))
        {
            return [(state, sightings)];
        }

        return Cases(After(state, decisive), sightings.Add(new Sighting(decisive, Aspect.Failure)), matters)
            .Concat(Cases(state, sightings.Add(new Sighting(decisive, Aspect.Survival)), matters));
    }
}
