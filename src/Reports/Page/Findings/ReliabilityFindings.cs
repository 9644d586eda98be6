using GalileoTools.Analysis.Reliability;
using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>The unreliability at the mission time, its curve, the MTTF, and a longer curve.</summary>
internal sealed class ReliabilityFindings
{
    /// <summary>The second curve runs to about this many times the MTTF.</summary>
    private const double Lifetimes = 2;

    public ReliabilityFindings(FaultTree tree, double time, PartRunner parts)
    {
        var analysed = tree;
        AtMission = parts.Run("Unreliability", budget =>
        {
            var request = new ReliabilityRequest { Times = [time] };
            try
            {
                return ReliabilityAnalysis.Analyze(analysed = Simplified(tree, budget), request, budget);
            }
            catch (RefusalException) when (analysed != tree)
            {
                // A refusal must name the user's own elements.
                return ReliabilityAnalysis.Analyze(analysed = tree, request, budget);
            }
        });
        Mission = parts.After(AtMission, "Curve", (_, budget) => Curve(analysed, time, budget));
        Mttf = parts.After(AtMission, "MTTF", (_, budget) =>
        {
            var request = new ReliabilityRequest { Mttf = true };
            ReliabilityAnalysis.Require(tree, request);
            return ReliabilityAnalysis.Analyze(analysed, request, budget);
        });
        if (Mttf.Value?.Mttf?.Max is double mean and > 0 and < 1e100 && Lifetimes * mean > 2 * time)
        {
            Life = parts.Run("Longer curve", budget => Curve(analysed, LinearAxis.Covering(Lifetimes * mean).End, budget));
        }
    }

    public Finding<ReliabilityResult> AtMission { get; }

    public Finding<PlotCurve> Mission { get; }

    public Finding<ReliabilityResult> Mttf { get; }

    /// <summary>Null where it would add nothing to the first curve.</summary>
    public Finding<PlotCurve>? Life { get; }

    /// <summary>The report's own reduction may hold collapsed modules, which help Storm but not this solver, or may have been cut short by its options.</summary>
    private static FaultTree Simplified(FaultTree tree, Budget budget)
    {
        ReliabilityAnalysis.Require(tree, new ReliabilityRequest());
        return ReliabilityAnalysis.IsStatic(tree) ? tree : Reducer.Reduce(tree, new ReduceOptions { Collapse = CollapseMode.Never }, budget).Tree;
    }

    private static PlotCurve Curve(FaultTree tree, double end, Budget budget)
    {
        var result = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [.. UnreliabilityPlot.Times(end)] }, budget);
        return new PlotCurve("", [.. result.Unreliability.Select(at => new PlotPoint(at.Time, at.Min, at.Max))]);
    }
}
