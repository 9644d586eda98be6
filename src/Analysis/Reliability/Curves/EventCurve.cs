using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>A basic event on its own.</summary>
internal sealed class EventCurve(Distribution distribution) : ICurve
{
    private readonly Func<double, Chance> _chanceAt = EventLifetime.Curve(distribution);

    public Chance InTheEnd =>
        distribution is { NeverFails: true } or Distribution.Probability { Chance.IsOne: false } ? Chance.Never : Chance.Certain;

    public CurveValue At(double time)
    {
        var chance = _chanceAt(time);
        return new CurveValue(chance, new Accuracy(EventLifetime.RelativeError(distribution, chance), 0));
    }
}
