using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Analysis.Sequences;

/// <summary>The probability that a sequence's events fail in its order and fail the top event by a time, if no other fails by itself.</summary>
internal sealed class SequenceProbability(FaultTree tree, Budget budget)
{
    /// <summary>Up to this many expected failures, the series neither overflows nor takes long.</summary>
    private const double LongestSeries = 500;

    private readonly double[] _steadyRates = SteadyRates(tree);

    private Excerpt Whole => field ??= new Excerpt(tree, [.. Enumerable.Range(0, tree.Count)], tree.Top, _ => false);

    /// <summary>Refuses where a race decides whether the sequence fails the top event.</summary>
    public double At(int[] sequence, double time)
    {
        if (sequence.All(index => _steadyRates[index] > 0))
        {
            var stages = new (double Rate, double Exit)[sequence.Length];
            for (var (place, exit) = (stages.Length - 1, 0.0); place >= 0; place--)
            {
                stages[place] = (_steadyRates[sequence[place]], exit += _steadyRates[sequence[place]]);
            }

            if (ThroughStages(stages, time) is { } steady)
            {
                return steady;
            }
        }

        var effort = new FormulaEffort(budget, tree.TopEvent);
        var module = new DynamicModule(Whole, index =>
            sequence.Contains(index) || tree[index].Distribution is Distribution.Probability { Chance.IsOne: true });
        var graph = FailureGraphs.Of(module, [.. sequence.Where(index => tree[index].Distribution is not Distribution.Probability)], effort);
        if (StagesOf(graph, module) is { } changing && ThroughStages(changing, time) is { } probability)
        {
            return probability;
        }

        var terms = graph.Events().ToDictionary(index => index, index =>
            EventFormulas.Of(module.Elements[index], Generality.GivenDistributions, module.IsHeldBack(index), effort));
        var life = new OrderIntegrals(graph, index => terms[index], effort).Formulas();
        var form = new ClosedForm(tree.TopEvent, life, [.. terms.Values.Select(each => each.Event)], [], MayNeverFail: true, CanRecover: false);
        return new IntegralSolver(form, budget).At(time).Failure;
    }

    /// <summary>The rate of each event that keeps it whatever happens, if a cut sequence surely fails the top event; otherwise 0.</summary>
    private static double[] SteadyRates(FaultTree tree)
    {
        var all = Enumerable.Range(0, tree.Count);
        var mayRace = tree.Elements.Any(element => element.Kind is ElementKind.Dependency || element.Distribution is Distribution.Probability)
            && all.Any(index => tree[index].Kind.IsOrderGate() || Cone.SharesSpare(tree, index));
        var isSure = !mayRace && tree.Elements.All(element =>
            !element.Kind.IsRestriction() && element.Probability.IsOne && element.Distribution is not Distribution.Erlang);
        var isDormant = DormantElements.In(tree);
        return [.. all.Select(index => isSure && (tree[index].Dormancy.IsOne || !isDormant[index]) ? RateOf(tree[index]) : 0)];
    }

    private static double RateOf(Element element) =>
        element.Distribution is Distribution.Exponential { Rate: { IsConstant: true } rate } ? rate.ToDouble() : 0;

    /// <summary>For a single path of exponential events: the rate at which each state is left along the path, and at all.</summary>
    private static (double Rate, double Exit)[]? StagesOf(FailureGraph graph, DynamicModule module)
    {
        var stages = new List<(double, double)>();
        for (var next = graph.Start; next is [var (state, _)];)
        {
            var steps = graph[state].Steps;
            if (steps.Any(step => module.Elements[step.Event].Distribution is not Distribution.Exponential)
                || steps.RemoveAll(step => step.Branches is [{ State: FailureGraph.Safe }]) is not [var onward])
            {
                return state == FailureGraph.Failed ? [.. stages] : null;
            }

            stages.Add((Rate(onward), steps.Sum(Rate)));
            next = onward.Branches;
        }

        return null;

        double Rate(FailureStep step) => ((Distribution.Exponential)module.Elements[step.Event].Distribution).Rate.ToDouble()
            * (step.IsDormant ? module.Elements[step.Event].Dormancy.ToDouble() : 1);
    }

    /// <summary>By uniformisation, in which no term is negative. Null if the series would be too long.</summary>
    private static double? ThroughStages((double Rate, double Exit)[] stages, double time)
    {
        var fastest = stages.Length == 0 ? 0 : stages.Max(stage => stage.Exit);
        if (!(fastest * time <= LongestSeries))
        {
            return null;
        }

        var weights = new double[stages.Length + 1];
        var sum = stages.Length == 0 ? 1.0 : 0;
        weights[0] = 1;
        for (var step = 1; step <= stages.Length + (2 * fastest * time) || weights[^1] > sum * 1e-17; step++)
        {
            for (var place = stages.Length; place >= 0; place--)
            {
                var staying = weights[place] * (fastest - (place < stages.Length ? stages[place].Exit : 0));
                weights[place] = (staying + (place > 0 ? weights[place - 1] * stages[place - 1].Rate : 0)) * time / step;
            }

            sum += weights[^1];
        }

        return sum * Math.Exp(-fastest * time);
    }
}
