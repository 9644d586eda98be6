using System.Runtime.CompilerServices;
using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Analysis;

/// <summary>The distribution of a time to failure. Derive from it to supply your own.</summary>
/// <remarks>The density must be smooth at all times above 0, and may be infinite at 0. Failure must not be possible at time 0 itself.</remarks>
public abstract class FailureLaw
{
    /// <summary>F(t) = 1 - exp(-<paramref name="rate"/> t).</summary>
    public static FailureLaw Exponential(double rate) => new StandardLaw(new Distribution.Exponential(Positive(rate)));

    /// <summary>F(t) = 1 - exp(-(t / <paramref name="scale"/>)^<paramref name="shape"/>).</summary>
    public static FailureLaw Weibull(double scale, double shape) => new StandardLaw(new Distribution.Weibull(Positive(scale), Positive(shape)));

    /// <summary>The logarithm of the time is normal, with this mean and standard deviation.</summary>
    public static FailureLaw LogNormal(double mean, double deviation) => double.IsFinite(mean)
        ? new StandardLaw(new Distribution.LogNormal(Rational.FromDouble(mean), Positive(deviation)))
        : throw new ArgumentOutOfRangeException(nameof(mean));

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

    private static Rational Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value)
            ? Rational.FromDouble(value)
            : throw new ArgumentOutOfRangeException(name, value, "must be positive and finite");
}
