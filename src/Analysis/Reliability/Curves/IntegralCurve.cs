using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>A dynamic module with Weibull or log-normal events.</summary>
internal sealed class IntegralCurve(IntegralSolver solver) : ICurve
{
    private (double Time, CurveValue Bounds) _last = (double.NaN, default);

    public Chance InTheEnd => solver.NeverFails > 0 ? Chance.Never : Chance.Certain;

    public CurveValue At(double time)
    {
        if (time != _last.Time)
        {
            var (failure, survival, error) = solver.At(time);
            var least = Math.Min(failure, survival);
            var accuracy = error < 1e-7 * least ? new Accuracy(error / least, 0) : new Accuracy(0, 2 * error);
            _last = (time, new CurveValue(new Chance(failure, survival), accuracy));
        }

        return _last.Bounds;
    }
}
