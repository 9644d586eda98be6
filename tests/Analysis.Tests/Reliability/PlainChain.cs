using GalileoTools.Markov;

namespace GalileoTools.Analysis.Tests;

/// <summary>A tree's chain by brute force: no modules, no don't-care propagation, no symmetry, and every order of the dependencies.</summary>
internal static class PlainChain
{
    public static MarkovChain Of(FaultTree tree, Races races)
    {
        var (stepper, lumping, known) = (new Stepper(tree), new Lumping(), new Dictionary<TreeState, int>());
        return lumping.Extract(Visit(stepper.Initial));

        int Visit(TreeState state) => known.TryGetValue(state, out var number) ? number : known[state] = Expand(state);

        int Expand(TreeState state)
        {
            if (!stepper.IsUndecided(state, tree.Top))
            {
                return stepper.TopHasFailed(state) ? MarkovChain.Failed : MarkovChain.Safe;
            }

            if (stepper.Pending(state) is [_, ..] pending)
            {
                return lumping.Add(StateKind.Choice, 0, [.. pending.Take(races is Races.First ? 1 : pending.Count).Select(firing => new Transition(Toss(firing), WeightTable.One))]);
            }

            Transition[] delays =
            [
                .. from element in Enumerable.Range(0, tree.Count)
                   where tree[element].IsBasicEvent && stepper.IsAgeing(state, element)
                   let next = stepper.Advance(state, element)
                   where next is not null
                   select To(next, stepper.Rate(state, element)!),
            ];
            return lumping.Add(StateKind.Timed, stepper.TopHasFailed(state) ? 1UL : 0, delays);
        }

        int Toss(Firing firing) =>
            firing.Miss is null ? Visit(firing.Hit) : lumping.Add(StateKind.Chance, 0, [To(firing.Hit, firing.Probability), To(firing.Miss, Quantity.One - firing.Probability)]);

        Transition To(TreeState state, Quantity weight) => new(Visit(state), lumping.Weights.Intern(weight));
    }
}
