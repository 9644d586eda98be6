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
    public Trend Verdict => Swap | Interaction.Through(Lead(Second.Own, First.Own));

    /// <summary>The signs that the first's Fussell-Vesely importance less the second's takes, over all probabilities of the others.</summary>
    public Trend FussellVesely { get; private init; }

    /// <summary>Q, the top event's probability.</summary>
    public double Top { get; private init; }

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
        return budget.Guard(() =>
        {
            var corners = new Corners(budget.NewBdd(), top.Diagram, i, j);
            return new EventComparison(Measures(firstLeaf), Measures(secondLeaf), joint + 0.0, corners.Swap(), corners.Interaction())
            {
                Top = chances[^1].Failure,
                FussellVesely = corners.FussellVesely(chances[firstLeaf], chances[secondLeaf]),
            };
        });

        (Chance, double) Measures(int leaf) => (chances[leaf], sensitivities[leaf].Birnbaum + 0.0);
    }

    /// <summary>How the first probability compares with the second, also where both round to 1.</summary>
    private static Trend Lead(Chance first, Chance second) =>
        Trends.OfSign((first.Failure, second.Survival).CompareTo((second.Failure, first.Survival)));

    /// <summary>A multilinear function takes its extremes at the corners, so the Boolean cofactors decide the signs for all probabilities.</summary>
    private sealed class Corners
    {
        private readonly Bdd _bdd;
        private readonly int _both;
        private readonly int _neither;
        private readonly int _onlyFirst;
        private readonly int _onlySecond;

        public Corners(Bdd bdd, FrozenBdd diagram, int first, int second)
        {
            _bdd = bdd;
            var f = bdd.Thaw(diagram);
            (_both, _neither) = (Cofactor(true, true), Cofactor(false, false));
            (_onlyFirst, _onlySecond) = (Cofactor(true, false), Cofactor(false, true));

            int Cofactor(bool firstFailed, bool secondFailed) => bdd.Restrict(bdd.Restrict(f, first, firstFailed), second, secondFailed);
        }

        public Trend Swap() => _bdd.TrendBetween(_onlySecond, _onlyFirst);

        /// <summary>A sum of two bits exceeds another where it reaches 1, or 2, and the other does not.</summary>
        public Trend Interaction() => _bdd.TrendBetween(_bdd.Or(_onlyFirst, _onlySecond), _bdd.Or(_both, _neither))
            | _bdd.TrendBetween(_bdd.And(_onlyFirst, _onlySecond), _bdd.And(_both, _neither));

        /// <summary>Q times the difference is p(first) (Q10 - Q00) - p(second) (Q01 - Q00). At a corner, one event or both change the top.</summary>
        public Trend FussellVesely(Chance first, Chance second)
        {
            var (byFirst, bySecond) = (_bdd.Xor(_onlyFirst, _neither), _bdd.Xor(_onlySecond, _neither));
            return Change(_bdd.And(byFirst, Bdd.Not(bySecond))).Through(Lead(first, Chance.Never))
                | Change(_bdd.And(bySecond, Bdd.Not(byFirst))).Through(Lead(Chance.Never, second))
                | Change(_bdd.And(byFirst, bySecond)).Through(Lead(first, second));

            Trend Change(int where) => _bdd.TrendBetween(_neither, _bdd.Xor(_neither, where));
        }
    }
}
