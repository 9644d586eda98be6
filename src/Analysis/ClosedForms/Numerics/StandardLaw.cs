using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;
using MathNet.Numerics;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A distribution that a file can express, with its density.</summary>
internal sealed class StandardLaw(Distribution distribution) : FailureLaw
{
    private readonly Func<double, Chance> _chance = EventLifetime.Curve(distribution);

    private readonly Func<double, double> _density = distribution switch
    {
        Distribution.Exponential(var rate) => Weibull(1 / rate.ToDouble(), 1, time => time),
        Distribution.Weibull(var scale, var shape) when shape.ToDouble() is var power =>
            Weibull(scale.ToDouble(), power, time => Math.Pow(time, power)),
        Distribution.Erlang(var rate, var phases) => Erlang(rate.ToDouble(), phases),
        Distribution.LogNormal(var mean, var deviation) => Normal(mean.ToDouble(), deviation.ToDouble()),
        _ => _ => 0,
    };

    public override double Failure(double time) => _chance(time).Failure;

    public override double Survival(double time) => _chance(time).Survival;

    public override double Density(double time) => time > 0 ? _density(time) : 0;

    private static Func<double, double> Weibull(double scale, double shape, Func<double, double> hazardAt) =>
        time => hazardAt(time / scale) is var hazard and < 800 ? shape * hazard / time * Math.Exp(-hazard) : 0;

    private static Func<double, double> Erlang(double rate, int phases) =>
        time => rate * Math.Exp(((phases - 1) * Math.Log(rate * time)) - (rate * time) - SpecialFunctions.FactorialLn(phases - 1));

    private static Func<double, double> Normal(double mean, double deviation) =>
        time => MathNet.Numerics.Distributions.Normal.PDF(mean, deviation, Math.Log(time)) / time;
}
