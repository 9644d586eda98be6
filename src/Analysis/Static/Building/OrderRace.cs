using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

/// <summary>Builds a diagram under several variable orders in turns, until one is finished.</summary>
/// <remarks>
/// No heuristic suits every tree, and a bad order can cost a thousand times as much as a good one. All orders build the same gates
/// in the same sequence, so one that needed more steps than a rival to get where it is gets fewer turns.
/// Steps are counted, not timed, so that the same order wins on every machine.
/// </remarks>
internal static class OrderRace
{
    private const int StepsPerTurn = 1 << 14;

    /// <summary>Differences of fewer steps than this say little about an order.</summary>
    private const double Noise = 20_000;

    /// <summary>How much longer the first order, which is the most dependable, may run than the others.</summary>
    private const double Handicap = 1.5;

    /// <summary>Each heuristic, and how many steps the others must have taken before it joins.</summary>
    private static readonly (Func<Circuit, int[]> Order, long Entry)[] Heuristics =
    [
        (FamiliarOrder.Of, 0),
        (circuit => ForceOrder.Improve(circuit, DepthFirstOrder.HeaviestFirst(circuit)), 150_000),
        (FlowOrder.Of, 500_000),
        (circuit => ForceOrder.Improve(circuit, FamiliarOrder.Of(circuit)), 10_000_000),
        (DepthFirstOrder.HeaviestFirst, 10_000_000),
        (DepthFirstOrder.LightestFirst, 10_000_000),
    ];

    public static OrderedDiagram Run(Circuit circuit, DiagramBudget budget)
    {
        var ands = AndsOnly.Apply(circuit);
        var memory = new LayerMemory();
        var builds = new List<(LayeredBuild Build, double Handicap)>();
        var joined = 0;
        var fewestSteps = new long[ands.Count + 1];
        for (long steps = 0; ;)
        {
            budget.Check();
            if (joined < Heuristics.Length && (builds.Count == 0 || steps >= Heuristics[joined].Entry))
            {
                var inputs = Array.ConvertAll(Heuristics[joined].Order(circuit), node => circuit[node].Parameter);
                builds.Add((new LayeredBuild(ands, inputs, memory), joined++ == 0 ? 1 : Handicap));
            }

            var build = builds.Count > 0 ? builds.MinBy(Lateness).Build : throw budget.Exceeded();
            var before = build.Steps;
            while (build.Done < ands.Count && build.Steps < before + StepsPerTurn)
            {
                var done = build.Done;
                build.Advance(StepsPerTurn);
                if (build.Done > done)
                {
                    fewestSteps[build.Done] = fewestSteps[build.Done] == 0 ? build.Steps : Math.Min(fewestSteps[build.Done], build.Steps);
                }
            }

            if (build.Result is { } result)
            {
                return result;
            }

            steps += build.Steps - before;
            budget.Report($"{build.Nodes} diagram nodes");
            if (builds.Sum(each => each.Build.Nodes) > budget.NodeLimit)
            {
                builds.Remove(builds.MinBy(each => (each.Build.Done, -each.Build.Nodes)));
            }
        }

        // Up to its next gate a build has needed at least the steps that it has taken, unless nobody has got further.
        double Lateness((LayeredBuild Build, double Handicap) entrant)
        {
            var (build, handicap) = entrant;
            var best = fewestSteps[Math.Min(build.Done + 1, ands.Count)] is > 0 and var fewest ? Math.Min(fewest, build.Steps) : build.Steps;
            return build.Steps * handicap * Math.Pow((build.Steps + Noise) / (best + Noise), 2);
        }
    }
}
