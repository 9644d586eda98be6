namespace GalileoTools.Analysis.ClosedForms;

internal static class StateFold
{
    /// <summary>Gives each state of an acyclic graph a value, from those of its successors, and returns the first state's.</summary>
    /// <param name="start">The first state.</param>
    /// <param name="expand">Lists a state's successors, and says how to get its value once theirs can be looked up.</param>
    /// <param name="known">Values from earlier runs, if they are to be kept.</param>
    public static TValue Run<TState, TValue>(
        TState start,
        Func<TState, (IEnumerable<TState> Successors, Func<Func<TState, TValue>, TValue> Combine)> expand,
        Dictionary<TState, TValue>? known = null)
        where TState : notnull
    {
        var values = known ?? [];
        var pending = new Stack<(TState State, Func<Func<TState, TValue>, TValue>? Combine)>([(start, null)]);
        Func<TState, TValue> valueOf = state => values[state];
        while (pending.TryPop(out var step))
        {
            if (step.Combine is not null)
            {
                values[step.State] = step.Combine(valueOf);
            }
            else if (!values.ContainsKey(step.State))
            {
                var (successors, combine) = expand(step.State);
                pending.Push((step.State, combine));
                foreach (var successor in successors)
                {
                    pending.Push((successor, null));
                }
            }
        }

        return values[start];
    }

    /// <summary>The starts and all that they lead to, each after its successors, of which the last is visited first.</summary>
    public static List<TState> Order<TState>(IEnumerable<TState> starts, Func<TState, IEnumerable<TState>> successors)
        where TState : notnull
    {
        Dictionary<TState, int> places = [];
        foreach (var start in starts)
        {
            Run(start, state => (successors(state), _ => places.Count), places);
        }

        return [.. places.OrderBy(place => place.Value).Select(place => place.Key)];
    }
}
