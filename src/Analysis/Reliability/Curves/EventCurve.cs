using GalileoTools.Markov;
using GalileoTools.Model;

namespace GalileoTools.Analysis;

/// <summary>A basic event on its own.</summary>
internal sealed class EventCurve(Distribution distribution) : ICurve
{
    private readonly Func<double, Chance> _chanceAt = Lifetime.Curve(distribution);

    public Chance InTheEnd => distribution is { NeverFails: true } or Distribution.Probability { Chance.IsOne: false } ? Chance.Never : Chance.Certain;

    public Bounds At(double time)
    {
        var chance = _chanceAt(time);
        return new Bounds(chance, new Accuracy(Lifetime.RelativeError(distribution, chance), 0));
    }
}
