using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>Which of two events matters more, by the tests of Boland, Proschan and Tong, and of Meng.</summary>
/// <remarks>
/// With B the Birnbaum importance and p the probability of failure,
/// B(first) - B(second) = (Q10 - Q01) + (p(second) - p(first)) (Q11 - Q10 - Q01 + Q00).
/// If the structure fixes the sign of both terms and they agree, the answer holds whatever the probabilities of the other events are.
/// </remarks>
/// <param name="First">The first event's probability and Birnbaum importance.</param>
/// <param name="Second">The second event's.</param>
/// <param name="Joint">Their second-order Birnbaum importance.</param>
/// <param name="Swap">How the top event moves when the first fails in place of the second; None if they are permutation equivalent.</param>
/// <param name="Interaction">The signs that the second-order importance can take.</param>
internal sealed record EventComparison(
    (Chance Own, double Birnbaum) First, (Chance Own, double Birnbaum) Second, double Joint, Trend Swap, Trend Interaction)
{
    /// <summary>The signs that B(first) - B(second) can take by these tests, for the two events' own probabilities and any of the others.</summary>
    public Trend Verdict =>
        Swap | Interaction.Through(Trends.OfSign((Second.Own.Failure, First.Own.Survival).CompareTo((First.Own.Failure, Second.Own.Survival))));

    public static EventComparison Of(StaticStructure structure, int first, int second, double time)
    {
        var tree = structure.Tree;
        var budget = new DiagramBudget(structure.Budget, structure.Tree.TopEvent);
        var (circuit, leaves) = TreeCircuit.Of(tree, tree.Top, null);
        leaves = leaves.AddRange(new[] { first, second }.Except(leaves));
        var (firstLeaf, secondLeaf) = (leaves.IndexOf(first), leaves.IndexOf(second));
        var diagram = new ModularDiagram(circuit, leaves.Length, budget, firstLeaf, secondLeaf);
        var chances = diagram.Evaluate([.. leaves.Select(leaf => EventLifetime.At(tree[leaf].Distribution, time))]);
        var sensitivities = StaticSensitivities.Of(diagram, chances);
        var top = diagram.Modules[^1];
        var (i, j) = (Array.IndexOf(top.Inputs, firstLeaf), Array.IndexOf(top.Inputs, secondLeaf));
        var (upper, lower) = (Math.Min(i, j), Math.Max(i, j));
        var joint = upper < 0 ? 0 : JointImportance.WithLaterVariables(new WeightedDiagram(top, chances, budget), upper)[lower];
        var (swap, interaction) = budget.Guard(() => Test(budget.NewBdd(), top.Diagram, i, j));
        return new EventComparison(Measures(firstLeaf), Measures(secondLeaf), joint + 0.0, swap, interaction);

        (Chance, double) Measures(int leaf) => (chances[leaf], sensitivities[leaf].Birnbaum + 0.0);
    }

    /// <summary>A multilinear function takes its extremes at the corners, so the Boolean cofactors decide the signs for all probabilities.</summary>
    private static (Trend Swap, Trend Interaction) Test(Bdd bdd, FrozenBdd diagram, int first, int second)
    {
        var f = bdd.Thaw(diagram);
        var (both, neither, onlyFirst, onlySecond) = (Cofactor(true, true), Cofactor(false, false), Cofactor(true, false), Cofactor(false, true));

        // A sum of two bits exceeds another where it reaches 1, or 2, and the other does not.
        var interaction = bdd.TrendBetween(bdd.Or(onlyFirst, onlySecond), bdd.Or(both, neither))
            | bdd.TrendBetween(bdd.And(onlyFirst, onlySecond), bdd.And(both, neither));
        return (bdd.TrendBetween(onlySecond, onlyFirst), interaction);

        int Cofactor(bool firstFailed, bool secondFailed) => bdd.Restrict(bdd.Restrict(f, first, firstFailed), second, secondFailed);
    }
}
