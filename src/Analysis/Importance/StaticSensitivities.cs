using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>The influence of every signal on a function, from one pass up and one pass down each module's diagram.</summary>
internal static class StaticSensitivities
{
    /// <summary>Takes the chance of each of the diagram's signals.</summary>
    public static Sensitivity[] Of(ModularDiagram diagram, Chance[] chances) => diagram.Influences(
        Sensitivity.None(chances[^1]),
        Sensitivity.Itself,
        module => OfVariables(new WeightedDiagram(module, chances, diagram.Budget)),
        (outer, inner) => outer.Through(inner));

    /// <summary>Every path either tests a variable or jumps over it, so both conditional chances are sums of positive terms.</summary>
    public static Sensitivity[] OfVariables(WeightedDiagram weighted)
    {
        var count = weighted.Variables.Length;
        var root = weighted.Diagram.Root;
        var ifFailed = new Chance[count];
        var ifWorking = new Chance[count];
        var jumps = new RangeSums(count);
        var birnbaum = new double[count];
        var scales = new double[count];
        jumps.Add(0, weighted.VariableOf(root), weighted[root]);
        foreach (var (edge, arrival) in weighted.Arrivals())
        {
            weighted.Budget.Tick();
            var variable = weighted.VariableOf(edge);
            var (low, high) = weighted.Diagram.Branches(edge, variable);
            ifFailed[variable] += arrival * weighted[high];
            ifWorking[variable] += arrival * weighted[low];
            jumps.Add(variable + 1, weighted.VariableOf(high), arrival * weighted.Variables[variable].Failure * weighted[high]);
            jumps.Add(variable + 1, weighted.VariableOf(low), arrival * weighted.Variables[variable].Survival * weighted[low]);
            var (difference, scale) = weighted.Subtract(high, low);
            birnbaum[variable] += arrival * difference;
            scales[variable] += arrival * scale;
        }

        bool[] hasCancelled = [.. birnbaum.Zip(scales, (value, scale) => Math.Abs(value) < WeightedDiagram.WellConditioned * scale)];
        var precise = hasCancelled.Contains(true) ? DeepStack.Run(count, () => PreciseBirnbaum(weighted, hasCancelled)) : birnbaum;
        return [.. Enumerable.Range(0, count).Select(variable => new Sensitivity(
            ifFailed[variable] + jumps.At(variable),
            ifWorking[variable] + jumps.At(variable),
            (hasCancelled[variable] ? precise : birnbaum)[variable]))];
    }

    private static double[] PreciseBirnbaum(WeightedDiagram weighted, bool[] isWanted)
    {
        var birnbaum = new double[isWanted.Length];
        foreach (var (edge, arrival) in weighted.Arrivals().Where(each => isWanted[weighted.VariableOf(each.Edge)]))
        {
            var (low, high) = weighted.Diagram.Branches(edge, weighted.VariableOf(edge));
            birnbaum[weighted.VariableOf(edge)] += arrival * weighted.Difference(high, low);
        }

        return birnbaum;
    }
}
