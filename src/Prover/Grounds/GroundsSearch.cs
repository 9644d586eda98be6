using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Finds out whether two equivalent trees agree only by their rates. Its effort is small, and counted in steps and not in time.</summary>
internal sealed class GroundsSearch(FaultTree first, FaultTree second, Budget budget)
{
    private const int MostElements = 10_000;
    private const int MostNodes = 20_000;
    private const int MostSamples = 16;
    private const long SampleWork = 1_000_000;
    private const long MostWork = 2_000_000;

    private readonly StartEvents _atStart = new(first, second);

    public Grounds Find()
    {
        if (first.Count + second.Count > MostElements || !NormalForm.FailsForGood(first) || !NormalForm.FailsForGood(second))
        {
            return Grounds.Undetermined;
        }

        try
        {
            var search = new FailureOrders([.. Events(first).Union(Events(second))], first.TopEvent, budget with { MaxStates = MostNodes });
            return ByDiagram(search) ?? BySteps(search);
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException)
        {
            return Grounds.Undetermined;
        }
    }

    private static List<string> Events(FaultTree tree) => [.. tree.Elements.Where(PairedRuns.FailsByItself).Select(element => element.Name)];

    /// <summary>The search fails an event in one step while nothing else is pending, so it leaves out phases and the races of time 0.</summary>
    private static bool HasOnlyPlainDelays(FaultTree tree) => !tree.Elements.Any(element =>
        element.Distribution is Distribution.Erlang or Distribution.Probability { NeverFails: false, Chance.IsOne: false });

    private Grounds? ByDiagram(FailureOrders search)
    {
        if (FailureOrders.BooleanForms(first, second) is not { } plain)
        {
            return null;
        }

        try
        {
            return search.ByDiagram(plain) is { } order ? Grounds.Rates(_atStart.PutFirst(order), first, second) : Grounds.Structure;
        }
        catch (NodeLimitException)
        {
            return null;
        }
    }

    private Grounds BySteps(FailureOrders search)
    {
        var runs = new PairedRuns(first, second, MostWork);
        if (Sampled(runs) is { } sampled)
        {
            return Grounds.Rates(Shortened(runs, sampled), first, second);
        }

        return search.BySearch(runs, MostWork) switch
        {
            ({ } order, _) when _atStart.CanHappen(order) => Grounds.Rates(order, first, second),
            (_, true) when HasOnlyPlainDelays(first) && HasOnlyPlainDelays(second) => Grounds.Structure,
            _ => Grounds.Undetermined,
        };
    }

    /// <summary>Fails the events of either tree in shuffled orders. Each gets a second turn, since it may have been cold or held back.</summary>
    private FailureOrder? Sampled(PairedRuns runs)
    {
        for (var sample = 0; sample < MostSamples && runs.Work < SampleWork; sample++)
        {
            var seed = (ulong)sample * MostElements;
            var shuffled = Events(sample % 2 == 0 ? first : second).Index()
                .OrderBy(each => LabelledGraph.Mix(seed + (ulong)each.Index)).Select(each => each.Item).ToList();
            if (Run(runs, shuffled.Concat(shuffled).OrderBy(_atStart.IsDelayed)) is { } order)
            {
                return order;
            }
        }

        return null;
    }

    /// <summary>The order without the events that it does not need.</summary>
    private FailureOrder Shortened(PairedRuns runs, FailureOrder order)
    {
        foreach (var name in order.Events.TakeWhile(_ => runs.Work < SampleWork))
        {
            order = Run(runs, order.Events.Remove(name)) ?? order;
        }

        return order;
    }

    /// <summary>Fails those of the events that can fail and matter when their turn comes, until just one tree has failed.</summary>
    private FailureOrder? Run(PairedRuns runs, IEnumerable<string> events)
    {
        var states = runs.Start;
        List<string> failed = [];
        foreach (var name in events.TakeWhile(_ => runs.Work < MostWork && runs.Difference(states, []) is null))
        {
            budget.Check(first.TopEvent);
            if (runs.After(states, name) is { } next && !next.Equals(states))
            {
                states = next;
                failed.Add(name);
            }
        }

        return runs.Difference(states, failed);
    }
}
