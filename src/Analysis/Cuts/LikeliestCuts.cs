namespace GalileoTools.Analysis.Cuts;

/// <summary>Finds the likeliest sets of a family by a best-first search. Its bounds are exact, so every descent ends in the next set.</summary>
internal static class LikeliestCuts
{
    /// <summary>The sets that pass the cut-off, likeliest first.</summary>
    public static IEnumerable<int[]> Of(CutFamily family, CutWeights weights, double cutoff)
    {
        var best = weights.Best;
        var floor = CutWeights.Floor(cutoff);
        var open = new PriorityQueue<Partial, double>();
        Postpone(new Partial(family.Root, null, null));
        while (open.TryDequeue(out var partial, out _))
        {
            while (partial.Term != CutFamily.Unit || partial.Sequel is not null)
            {
                family.Budget.Tick();
                if (partial is { Term: CutFamily.Unit, Sequel: { } sequel })
                {
                    partial = new Partial(sequel.Value, sequel.Next, partial.Chosen);
                    continue;
                }

                var term = family[partial.Term];
                var low = partial with { Term = term.Low };
                var high = term.IsLiteral
                    ? new Partial(term.High, partial.Sequel, Link.Of(term.Literal, weights.LogOf(term.Literal), partial.Chosen))
                    : new Partial(term.Factor, Link.Of(term.High, best[term.High], partial.Sequel), partial.Chosen);
                (partial, var other) = Weight(high) >= Weight(low) ? (high, low) : (low, high);
                Postpone(other);
            }

            var literals = new List<int>();
            for (var link = partial.Chosen; link is not null; link = link.Next)
            {
                literals.Add(link.Value);
            }

            yield return [.. literals];
        }

        double Weight(Partial partial) => best[partial.Term] + (partial.Sequel?.Weight ?? 0) + (partial.Chosen?.Weight ?? 0);

        void Postpone(Partial partial)
        {
            if (partial.Term != CutFamily.Empty && Weight(partial) >= floor)
            {
                open.Enqueue(partial, open.Count < family.Budget.NodeLimit / 4 ? -Weight(partial) : throw family.Budget.Exceeded());
            }
        }
    }

    /// <summary>The literals chosen so far, the term to go on with, and the terms that follow it.</summary>
    private readonly record struct Partial(int Term, Link? Sequel, Link? Chosen);

    /// <summary>A list that shares its tail with others, and the sum of its logarithms.</summary>
    private sealed record Link(int Value, double Weight, Link? Next)
    {
        public static Link Of(int value, double weight, Link? next) => new(value, weight + (next?.Weight ?? 0), next);
    }
}
