using MathNet.Numerics;

namespace GalileoTools.Analysis;

/// <summary>The distribution of a time to failure. Derive from it to supply your own.</summary>
/// <remarks>The density must be smooth at all times above 0, and may be infinite at 0. Failure must not be possible at time 0 itself.</remarks>
public abstract class FailureLaw
{
    /// <summary>F(t) = 1 - exp(-<paramref name="rate"/> t).</summary>
    public static FailureLaw Exponential(double rate) => new WeibullLaw(1 / Positive(rate), 1);

    /// <summary>F(t) = 1 - exp(-(t / <paramref name="scale"/>)^<paramref name="shape"/>).</summary>
    public static FailureLaw Weibull(double scale, double shape) => new WeibullLaw(Positive(scale), Positive(shape));

    /// <summary>The logarithm of the time is normal, with this mean and standard deviation.</summary>
    public static FailureLaw LogNormal(double mean, double deviation) =>
        double.IsFinite(mean) ? new LogNormalLaw(mean, Positive(deviation)) : throw new ArgumentOutOfRangeException(nameof(mean));

    /// <summary>The probability of failure by that time.</summary>
    public abstract double Failure(double time);

    /// <summary>One minus <see cref="Failure"/>. Override it to keep the digits that the subtraction loses.</summary>
    public virtual double Survival(double time) => 1 - Failure(time);

    /// <summary>The derivative of <see cref="Failure"/>.</summary>
    public abstract double Density(double time);

    internal double At(Aspect aspect, double time) => aspect switch
    {
        Aspect.Failure => Failure(time),
        Aspect.Survival => Survival(time),
        _ => Density(time),
    };

    private static double Positive(double value, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, value, "must be positive and finite");

    private sealed class WeibullLaw(double scale, double shape) : FailureLaw
    {
        public override double Failure(double time) => -SpecialFunctions.Expm1(-Hazard(time));

        public override double Survival(double time) => Math.Exp(-Hazard(time));

        public override double Density(double time) => Hazard(time) is var hazard and > 0 and < 800 ? shape * hazard / time * Math.Exp(-hazard) : 0;

        private double Hazard(double time) => shape == 1 ? time / scale : Math.Pow(time / scale, shape);
    }

    private sealed class LogNormalLaw(double mean, double deviation) : FailureLaw
    {
        public override double Failure(double time) => SpecialFunctions.Erfc(-Score(time)) / 2;

        public override double Survival(double time) => SpecialFunctions.Erfc(Score(time)) / 2;

        public override double Density(double time) => time > 0 && Score(time) is var score ? Math.Exp(-score * score) / (time * deviation * Constants.Sqrt2Pi) : 0;

        private double Score(double time) => (Math.Log(time) - mean) / (deviation * Constants.Sqrt2);
    }
}
