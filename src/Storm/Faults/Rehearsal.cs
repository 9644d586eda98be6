using GalileoTools.Markov;

namespace GalileoTools.Storm;

internal enum Outcome
{
    Right,

    /// <summary>The tree is too large to tell.</summary>
    Unknown,

    Wrong,

    /// <summary>Storm would be right, but its solver for the unreliability gives up.</summary>
    Aborted,
}

/// <summary>Builds Storm's states for a tree, and compares what Storm would compute from them with what the tree means.</summary>
/// <remarks>It compares both bounds of the mean time to failure and of its Laplace transform, from the slowest rate to beyond the fastest.</remarks>
internal sealed class Rehearsal(LoadedTree tree, StateLayout layout, Budget budget)
{
    private const long MostSteps = 1_500_000;
    private const int MostStates = 20_000;
    private const double Tolerance = 1e-9;

    private List<double>? _right;

    public Outcome With(StormSwitches switches)
    {
        var outcome = Once(switches);
        return outcome is Outcome.Right ? Once(switches with { IsReversed = true }) : outcome;
    }

    private static bool Agree(double one, double other) => one == other || Math.Abs(one - other) <= Tolerance * Math.Min(one, other);

    /// <summary>Among the states from which the top event can still fail, the solver for Markov automata needs one without delay.</summary>
    /// <remarks>Where nothing races, Storm eliminates all such states but the first, and solves a CTMC unless that is one.</remarks>
    private static bool StopsSolver(StormChain storms, bool greatest)
    {
        var chain = storms.Chain;
        var chances = Expectation.Discounted(chain, 0, greatest);
        var open = Enumerable.Range(MarkovChain.Safe, chain.Count - 1).Where(state => chances[state] > 0).ToLookup(chain.KindOf);
        var startsSaved = chain.KindOf(chain.Start) is StateKind.Choice && chances[chain.Start] == 0;
        var lacksInstant = storms.HasChoices ? !open.Contains(StateKind.Choice) : startsSaved;
        return lacksInstant && open.Contains(StateKind.Timed);
    }

    private Outcome Once(StormSwitches switches)
    {
        var space = new StateSpace(tree, layout, switches, new Effort(MostSteps, budget, tree.Tree.TopEvent));
        if (!space.IsStartValid)
        {
            return Outcome.Wrong;
        }

        try
        {
            if (Effort.Within(() => new StormChain(tree, space)) is not { } storms)
            {
                return Outcome.Unknown;
            }

            _right ??= Measures(ChainBuilder.Build(tree.Tree, budget with { MaxStates = MostStates, Progress = null }));
            if (storms.DividesByZero || !_right.Zip(Measures(storms.Chain)).All(pair => Agree(pair.First, pair.Second)))
            {
                return Outcome.Wrong;
            }

            return StopsSolver(storms, greatest: false) || StopsSolver(storms, greatest: true) ? Outcome.Aborted : Outcome.Right;
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException)
        {
            budget.Check(tree.Tree.TopEvent);
            return Outcome.Unknown;
        }
    }

    private List<double> Measures(MarkovChain chain)
    {
        var rates = tree.Events.Select(each => tree.Rate(each, isActive: true).ToDouble()).Where(rate => rate > 0).DefaultIfEmpty(1).ToList();
        double[] discounts = [0, rates.Min(), Math.Sqrt(rates.Min() * rates.Max()) * 3, rates.Max() * 100];
        List<double> measures = [];
        foreach (var greatest in (bool[])[false, true])
        {
            measures.Add(Expectation.TimeToFailure(chain, greatest).Mean);
            measures.AddRange(discounts.Select(discount => Expectation.Discounted(chain, discount, greatest)[chain.Start]));
        }

        return measures;
    }
}
