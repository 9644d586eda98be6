using System.Runtime.InteropServices;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>The second-order Birnbaum importance of two events: Q11 - Q10 - Q01 + Q00.</summary>
internal readonly record struct PairImportance(int First, int Second, double Birnbaum);

/// <summary>Second-order Birnbaum importance, the mixed derivative of the top event's probability.</summary>
/// <remarks>Two events meet in exactly one module. By the chain rule only that module contributes a second derivative.</remarks>
internal static class JointImportance
{
    private const int MostEvents = 3_000;

    /// <summary>All pairs of the events below the top, by falling magnitude, and else in the order of the file.</summary>
    public static List<PairImportance> OfAllPairs(StaticStructure structure, double time)
    {
        var leaves = structure.Region.Leaves;
        var diagram = structure.Region.Diagram;
        if (leaves.Length > MostEvents)
        {
            throw new BudgetExceededException(
                $"{leaves.Length} events have too many pairs; the limit is {MostEvents} events, but any one pair can be compared");
        }

        var chances = diagram.Evaluate([.. leaves.Select(leaf => EventLifetime.At(structure.Tree[leaf].Distribution, time))]);
        var sensitivities = StaticSensitivities.Of(diagram, chances);
        var values = new double[leaves.Length, leaves.Length];

        // For each signal, the leaves below it and their Birnbaum importance for it.
        var below = Enumerable.Range(0, leaves.Length).Select(leaf => new List<(int Leaf, double Birnbaum)> { (leaf, 1) }).ToList();
        foreach (var module in diagram.Modules)
        {
            var weighted = new WeightedDiagram(module, chances, diagram.Budget);
            for (var upper = 0; upper < module.Inputs.Length; upper++)
            {
                var mixed = WithLaterVariables(weighted, upper);
                for (var lower = upper + 1; lower < module.Inputs.Length; lower++)
                {
                    Record(below[module.Inputs[upper]], below[module.Inputs[lower]], sensitivities[below.Count].Birnbaum * mixed[lower]);
                }
            }

            var inputs = module.Inputs.Zip(StaticSensitivities.OfVariables(weighted));
            below.Add([.. inputs.SelectMany(input => below[input.First], (input, each) => (each.Leaf, each.Birnbaum * input.Second.Birnbaum))]);
        }

        var inFileOrder = Enumerable.Range(0, leaves.Length).OrderBy(leaf => leaves[leaf]).ToList();
        var pairs = inFileOrder.SelectMany((first, place) =>
            inFileOrder.Skip(place + 1).Select(second => new PairImportance(leaves[first], leaves[second], values[first, second] + 0.0)));
        return [.. pairs.OrderByDescending(pair => Ranking.Key(Math.Abs(pair.Birnbaum)))];

        void Record(List<(int Leaf, double Birnbaum)> firsts, List<(int Leaf, double Birnbaum)> seconds, double factor)
        {
            foreach (var (first, second) in firsts.SelectMany(_ => seconds, (first, second) => (first, second)))
            {
                values[first.Leaf, second.Leaf] = values[second.Leaf, first.Leaf] = factor * first.Birnbaum * second.Birnbaum;
            }
        }
    }

    /// <summary>The mixed derivatives by one variable and each later one, from one walk down both of its branches side by side.</summary>
    public static double[] WithLaterVariables(WeightedDiagram weighted, int upper) => DeepStack.Run(weighted.Variables.Length, () =>
    {
        var diagram = weighted.Diagram;
        var mixed = new double[weighted.Variables.Length];
        var waiting = new Dictionary<(int Low, int High), double>?[mixed.Length + 1];
        foreach (var (edge, arrival) in weighted.Arrivals().Where(each => weighted.VariableOf(each.Edge) == upper))
        {
            Arrive(diagram.Branches(edge, upper), arrival);
        }

        for (var lower = upper + 1; lower < mixed.Length; waiting[lower++] = null)
        {
            foreach (var (pair, arrival) in waiting[lower] ?? [])
            {
                weighted.Budget.Tick();
                var (working, failed) = (diagram.Branches(pair.Low, lower), diagram.Branches(pair.High, lower));
                mixed[lower] += arrival * weighted.Difference(failed.High, failed.Low, working.High, working.Low);
                Arrive((working.High, failed.High), arrival * weighted.Variables[lower].Failure);
                Arrive((working.Low, failed.Low), arrival * weighted.Variables[lower].Survival);
            }
        }

        return mixed;

        void Arrive((int Low, int High) pair, double chance)
        {
            if (pair.Low != pair.High)
            {
                var layer = waiting[Math.Min(weighted.VariableOf(pair.Low), weighted.VariableOf(pair.High))] ??= [];
                CollectionsMarshal.GetValueRefOrAddDefault(layer, pair, out _) += chance;
            }
        }
    });
}
