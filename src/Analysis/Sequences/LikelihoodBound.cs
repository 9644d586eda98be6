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

    /// <summary>A bound for the sequences of each family and shape. Each family must come after those that it is made of.</summary>
    public static Dictionary<(SequenceFamily, SequenceShape), LikelihoodBound> OfFamilies(
        List<SequenceFamily> families, FaultTree tree, double time, Budget budget)
    {
        var bounds = new Dictionary<(SequenceFamily, SequenceShape), LikelihoodBound>();
        foreach (var family in families)
        {
            budget.Check(tree.TopEvent);
            foreach (var shape in family.Counts.Keys)
            {
                bounds[(family, shape)] = family switch
                {
                    SequenceFamily.AnyOf anyOf => anyOf.Options.Select(option => bounds.GetValueOrDefault((option, shape))).Aggregate(Max),
                    SequenceFamily.Merge merge =>
                        merge.FirstShapes(shape).Select(one => bounds[(merge.First, one)] * bounds[(merge.Second, shape - one)]).Aggregate(Max),
                    SequenceFamily.Single { Events: [var only] } => Of(tree[only], time),
                    _ => One,
                };
            }
        }

        return bounds;
    }

    public double For(SequenceShape shape) => double.MinNumber(AnyOrder, Volume / SpecialFunctions.Factorial(shape.Later));

    private static LikelihoodBound Of(Element element, double time)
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

    private static LikelihoodBound Max(LikelihoodBound a, LikelihoodBound b) => new(Math.Max(a.AnyOrder, b.AnyOrder), Math.Max(a.Volume, b.Volume));
}
