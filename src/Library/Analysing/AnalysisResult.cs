using GalileoTools.Analysis.Reliability;
using GalileoTools.Reports;

namespace GalileoTools.Library;

/// <summary>The unreliability and the mean time to failure of a tree.</summary>
public sealed class AnalysisResult
{
    private readonly ImmutableArray<UnreliabilityAt> _curve;

    internal AnalysisResult(ReliabilityResult result, int asked)
    {
        Unreliability = [.. result.Unreliability[..asked].Select(at => (at.Time, new Bounds(at.Min, at.Max, at.Error)))];
        Mttf = result.Mttf is var (min, max, error) ? new Bounds(min, max, error) : null;
        Method = result.Method;
        States = result.States;
        _curve = result.Unreliability[asked..];
    }

    /// <summary>The probability that the top event is failed, for each time in the order given.</summary>
    public ImmutableArray<(double Time, Bounds Probability)> Unreliability { get; }

    /// <summary>The mean time to failure, which is infinite if the top event may never fail. Null unless it was asked for.</summary>
    public Bounds? Mttf { get; }

    /// <summary>The methods that were used, in words.</summary>
    public string Method { get; }

    /// <summary>The number of states of the largest Markov chain that was solved; zero if there was none.</summary>
    public int States { get; }

    /// <summary>Draws, as one SVG picture, the curves of results that were computed with <see cref="AnalysisOptions.Curve"/>.</summary>
    public static void WritePlot(TextWriter writer, string title, IEnumerable<(string Label, AnalysisResult Result)> curves)
    {
        List<PlotCurve> lines = [.. curves.Select(curve => ReliabilityQuestions.Plotted(curve.Label, curve.Result._curve))];
        if (lines.Count == 0 || lines.Exists(line => line.Points.Count == 0))
        {
            throw new ArgumentException("a plot needs results that were computed with a curve", nameof(curves));
        }

        TimePlot.Write(writer, title, lines);
    }
}
