using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>A module in which dependencies race.</summary>
internal sealed class RaceCurve(MarkovChain chain, Action poll) : ICurve
{
    /// <summary>Below this, one minus the probability of failure has lost too many digits, and survival is solved for itself.</summary>
    private const double SmallSurvival = 0.1;

    private readonly RaceSolver _leastFailure = new(chain, 1, greatest: false, poll);
    private readonly RaceSolver _greatestFailure = new(chain, 1, greatest: true, poll);
    private readonly RaceSolver _leastSurvival = new(chain, 0, greatest: false, poll);
    private readonly RaceSolver _greatestSurvival = new(chain, 0, greatest: true, poll);

    public bool HasRace => true;

    public Chance InTheEnd => double.IsInfinity(Expectation.TimeToFailure(chain, greatest: false).Mean) ? Chance.Never : Chance.Certain;

    public CurveValue At(double time)
    {
        var (best, bestAccuracy) = Solve(_leastFailure, _greatestSurvival, time);
        var (worst, worstAccuracy) = Solve(_greatestFailure, _leastSurvival, time);
        return new CurveValue(best, worst, bestAccuracy + worstAccuracy);
    }

    private static (Chance, Accuracy) Solve(RaceSolver ofFailure, RaceSolver ofSurvival, double time)
    {
        var (failure, accuracy) = ofFailure.At(time);
        if (1 - failure >= SmallSurvival)
        {
            return (new Chance(failure, 1 - failure), accuracy with { Relative = accuracy.Relative * Math.Max(1, failure / (1 - failure)) });
        }

        (var survival, accuracy) = ofSurvival.At(time);
        return (new Chance(1 - survival, survival), accuracy);
    }
}
