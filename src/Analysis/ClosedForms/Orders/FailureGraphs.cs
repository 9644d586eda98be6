using GalileoTools.Markov;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Builds a module's <see cref="FailureGraph"/>, and refuses a module in which dependencies race.</summary>
internal sealed class FailureGraphs(DynamicModule module, ImmutableArray<int> order, FormulaEffort effort)
{
    private readonly FailureGraph _graph = new();

    /// <param name="module">The module.</param>
    /// <param name="order">Events that must fail in this order if the top event is to count; usually none.</param>
    /// <param name="effort">The limits.</param>
    public static FailureGraph Of(DynamicModule module, ImmutableArray<int> order, FormulaEffort effort)
    {
        var builder = new FailureGraphs(module, order, effort);
        builder._graph.Start = StateFold.Run<Place, ImmutableArray<Branch>>(new Place(module.Initial, 0), builder.Expand);
        return builder._graph;
    }

    private (IEnumerable<Place>, Func<Func<Place, ImmutableArray<Branch>>, ImmutableArray<Branch>>) Expand(Place place)
    {
        var weight = 1 + (module.Elements.Length / 64);
        if (module.Pending(place.State, orderChances: false) is [_, ..] firings)
        {
            effort.Spend(firings.Count * weight);
            var next = firings.SelectMany(firing => (TreeState?[])[firing.Hit, firing.Miss]).OfType<TreeState>();
            return (next.Select(state => place with { State = state }), valueOf => Agreed(firings, state => valueOf(place with { State = state })));
        }

        var steps = module.Failures(place.State).ConvertAll(each => (each.Event, each.IsDormant, Next: After(place, each.Event, each.Next)));
        effort.Spend(steps.Count * weight);
        return (steps.Select(step => step.Next).OfType<Place>(), Combine);

        ImmutableArray<Branch> Combine(Func<Place, ImmutableArray<Branch>> valueOf)
        {
            var settled = steps.Select(step =>
                new FailureStep(step.Event, step.IsDormant, step.Next is { } next ? valueOf(next) : FailureGraph.Surely(FailureGraph.Safe)));
            return FailureGraph.Surely(_graph.Add(module.HasFailed(place.State), [.. settled]));
        }
    }

    private Place? After(Place place, int failed, TreeState next) => order.IndexOf(failed) switch
    {
        < 0 => place with { State = next },
        var turn => turn == place.Turn ? new Place(next, turn + 1) : null,
    };

    /// <summary>Where the dependencies lead, which must not depend on which of them goes first.</summary>
    private ImmutableArray<Branch> Agreed(List<Firing> firings, Func<TreeState, ImmutableArray<Branch>> valueOf)
    {
        var first = Outcome(firings[0]);
        if (firings.Skip(1).FirstOrDefault(firing => !AreEqual(first, Outcome(firing))) is { } rival)
        {
            throw new RefusalException(
                $"{Describe(firings[0])} and {Describe(rival)} race: "
                    + $"which fails first is open and matters to \"{module.Top.Name}\", so there is no single formula",
                module.Elements[rival.Cause].Span);
        }

        return first;

        ImmutableArray<Branch> Outcome(Firing firing) => firing.Miss is null ? valueOf(firing.Hit) :
        [
            .. Scaled(firing.Hit, firing.Probability).Concat(Scaled(firing.Miss, Quantity.One - firing.Probability))
                .AggregateBy(branch => branch.State, Quantity.Zero, (sum, branch) => sum + branch.Probability)
                .Select(sum => new Branch(sum.Key, sum.Value)).OrderBy(branch => branch.State),
        ];

        IEnumerable<Branch> Scaled(TreeState state, Quantity chance) =>
            valueOf(state).Select(branch => branch with { Probability = branch.Probability * chance });

        static bool AreEqual(ImmutableArray<Branch> a, ImmutableArray<Branch> b) => a.Length == b.Length
            && a.Zip(b).All(pair => pair.First.State == pair.Second.State && (pair.First.Probability - pair.Second.Probability).IsZero);
    }

    private string Describe(Firing firing) => firing.Dependent switch
    {
        < 0 => $"the dependents of \"{module.Elements[firing.Cause].Name}\"",
        _ when firing.Dependent == firing.Cause => $"\"{module.Elements[firing.Cause].Name}\" (at time 0)",
        _ => $"\"{module.Elements[firing.Dependent].Name}\" (through \"{module.Elements[firing.Cause].Name}\")",
    };

    private sealed record Place(TreeState State, int Turn);
}
