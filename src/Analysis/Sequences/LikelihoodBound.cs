using GalileoTools.Analysis.ClosedForms;
using MathNet.Numerics;

namespace GalileoTools.Analysis.Sequences;

/// <summary>Two upper bounds on the probability of a sequence, each a product over its events.</summary>
/// <param name="AnyOrder">Of each event's failing by the time at all.</param>
/// <param name="Volume">Of each event's greatest density times the time. One order of n events takes a share of 1 / n! of it.</param>
internal readonly record struct LikelihoodBound(double AnyOrder, double Volume)
{
    public static LikelihoodBound One => new(1, 1);

    public static LikelihoodBound operator *(LikelihoodBound a, LikelihoodBound b) => new(a.AnyOrder * b.AnyOrder, a.Volume * b.Volume);

    public static LikelihoodBound Of(Element element, double time)
    {
        var age = time * Math.Max(1, element.Dormancy.ToDouble());
        var failure = EventLaw.Of(element).Active.Failure(age);
        return new LikelihoodBound(failure, element.Distribution switch
        {
            Distribution.Probability => failure,
            Distribution.Exponential(var rate) => rate.ToDouble() * age,
            _ => double.PositiveInfinity,
        });
    }

    public static LikelihoodBound Max(LikelihoodBound a, LikelihoodBound b) => new(Math.Max(a.AnyOrder, b.AnyOrder), Math.Max(a.Volume, b.Volume));

    public double For(SequenceShape shape) => double.MinNumber(AnyOrder, Volume / SpecialFunctions.Factorial(shape.Later));
}
