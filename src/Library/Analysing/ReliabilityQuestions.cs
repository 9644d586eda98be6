using GalileoTools.Analysis.Reliability;
using GalileoTools.Markov;
using GalileoTools.Reports;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Answers questions of reliability about one tree from its reduction, which is made once.</summary>
internal sealed class ReliabilityQuestions(FaultTree tree, bool reduces = true)
{
    private FaultTree? _reduced;

    public static PlotCurve Plotted(string label, IEnumerable<UnreliabilityAt> curve) =>
        new(label, [.. curve.Select(at => new PlotPoint(at.Time, at.Min, at.Max))]);

    public AnalysisResult Answer(AnalysisOptions options, Budget budget)
    {
        if (options.Curve && !options.Times.Any(time => time > 0))
        {
            throw new ArgumentException("a curve needs a positive time, at which it ends", nameof(options));
        }

        var request = new ReliabilityRequest
        {
            Times = options.Curve ? options.Times.AddRange(TimePlot.Times(options.Times.Max())) : options.Times,
            Mttf = options.Mttf,
            Races = options.FireInFileOrder ? Races.First : Races.Open,
        };
        return new AnalysisResult(Answer(request, budget), options.Times.Length);
    }

    public ReliabilityResult Answer(ReliabilityRequest request, Budget budget)
    {
        // A static tree is simplified while its diagram is built.
        if (reduces && !GoesByLines(request) && !tree.IsStatic)
        {
            ReliabilityAnalysis.Require(tree, request);
            try
            {
                // Collapsed modules help Storm, but not these solvers.
                _reduced ??= Reducer.Reduce(tree, new ReduceOptions { Collapse = CollapseMode.Never }, budget).Tree;
                return ReliabilityAnalysis.Analyze(_reduced, request, budget);
            }
            catch (RefusalException)
            {
                // The tree as written gives the refusal in the user's own names, if it gives one at all.
            }
        }

        return ReliabilityAnalysis.Analyze(tree, request, budget);
    }

    /// <summary>Whether the answer may depend on the order of the lines, which the rules do not keep.</summary>
    private bool GoesByLines(ReliabilityRequest request) => request.Races is Races.First
        && tree.Elements.Any(element => element.Kind is ElementKind.Dependency || element.Distribution is Distribution.Probability);
}
