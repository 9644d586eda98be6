using GalileoTools.Analysis.Static;
using GalileoTools.Markov;
using MathNet.Numerics;

namespace GalileoTools.Analysis.Reliability;

/// <summary>The time to failure of one basic event that is always active.</summary>
internal static class EventLifetime
{
    /// <summary>The chance of having failed by a time, with both tails right in relative terms.</summary>
    public static Chance At(Distribution distribution, double time) => Curve(distribution)(time);

    /// <summary>As <see cref="At"/>, for many times.</summary>
    public static Func<double, Chance> Curve(Distribution distribution)
    {
        switch (distribution)
        {
            case Distribution.Probability(var chance):
                var constant = new Chance(chance.ToDouble(), (Quantity.One - chance).ToDouble());
                return _ => constant;
            case Distribution.Exponential exponential:
                var rate = exponential.Rate.ToDouble();
                return time => AfterHazard(time == 0 ? 0 : rate * time);
            case Distribution.Erlang(var phaseRate, var phases):
                var speed = phaseRate.ToDouble();
                return time => AtLeast(phases, time == 0 ? 0 : speed * time);
            case Distribution.Weibull weibull:
                var (scale, shape) = (weibull.Scale.ToDouble(), weibull.Shape.ToDouble());
                return time => AfterHazard(time == 0 ? 0 : Math.Pow(time / scale, shape));
            case Distribution.LogNormal logNormal:
                var (mean, deviation) = (logNormal.Mean.ToDouble(), logNormal.Deviation.ToDouble());
                return time => Normal(time == 0 ? double.NegativeInfinity : (Math.Log(time) - mean) / deviation);
            default:
                throw new ArgumentOutOfRangeException(nameof(distribution));
        }
    }

    /// <summary>The relative error of a chance: the rounding of its parameters and of the time, magnified by the steepness of the tail.</summary>
    public static double RelativeError(Distribution distribution, Chance chance)
    {
        var least = Math.Min(chance.Failure, chance.Survival);
        return Accuracy.Rounding * (least > 0 ? 2 - Math.ILogB(least) : 1) * distribution switch
        {
            Distribution.Erlang(_, var phases) => 4 * phases * (1 + Math.Log(phases)),
            Distribution.Weibull(_, var shape) => 2 + (2 * shape.ToDouble()),
            Distribution.LogNormal(var mean, var deviation) => 8 + (4 * (1 + Math.Abs(mean.ToDouble())) / deviation.ToDouble()),
            _ => 2,
        };
    }

    /// <summary>A time by which an event that fails by itself has surely done so: what is left adds nothing to a mean. Zero for others.</summary>
    public static double Horizon(Distribution distribution) => distribution switch
    {
        { NeverFails: true } => 0,
        Distribution.Exponential(var rate) => 200 / rate.ToDouble(),
        Distribution.Erlang(var rate, var phases) => (300 + (2.0 * phases)) / rate.ToDouble(),
        Distribution.Weibull(var scale, var shape) => scale.ToDouble() * Math.Pow(200 + (4 / shape.ToDouble()), 1 / shape.ToDouble()),
        Distribution.LogNormal(var mean, var deviation) => Math.Exp(mean.ToDouble() + (deviation.ToDouble() * (deviation.ToDouble() + 16))),
        _ => 0,
    };

    /// <summary>1 - exp(-h) = 2 exp(-h/2) sinh(h/2), which does not cancel. Math.NET's Expm1 has only seven digits near 0.1.</summary>
    public static Chance AfterHazard(double hazard) =>
        new((hazard < 1 ? 2 * Math.Exp(-hazard / 2) * Math.Sinh(hazard / 2) : 1 - Math.Exp(-hazard)) + 0.0, Math.Exp(-hazard));

    private static Chance Normal(double score) =>
        new(SpecialFunctions.Erfc(-score / Constants.Sqrt2) / 2, SpecialFunctions.Erfc(score / Constants.Sqrt2) / 2);

    /// <summary>Whether a Poisson number reaches a count. The smaller tail is summed from its largest term outwards.</summary>
    private static Chance AtLeast(int count, double mean)
    {
        if (mean is 0 or double.PositiveInfinity)
        {
            return mean == 0 ? Chance.Never : Chance.Certain;
        }

        var isUnlikely = mean < count;
        var number = isUnlikely ? count : count - 1.0;
        var term = Math.Exp((number * Math.Log(mean)) - mean - SpecialFunctions.GammaLn(number + 1));
        var sum = 0.0;
        while (sum + term > sum)
        {
            sum += term;
            term *= isUnlikely ? mean / ++number : number-- / mean;
        }

        return isUnlikely ? new Chance(sum, 1 - sum) : new Chance(1 - sum, sum);
    }
}
