using GalileoTools.Analysis.Importance;

namespace GalileoTools.Library;

/// <summary>The signs that a quantity takes, over all probabilities of the other events.</summary>
public enum SignRange
{
    /// <summary>It is always zero.</summary>
    Zero,

    /// <summary>It is never negative.</summary>
    NeverNegative,

    /// <summary>It is never positive.</summary>
    NeverPositive,

    /// <summary>It may have either sign.</summary>
    Either,
}

/// <summary>Which of two basic events matters more, whatever the probabilities of the others.</summary>
public sealed class EventOrdering
{
    private readonly EventComparison _comparison;

    internal EventOrdering(FaultTree tree, string first, string second, double time, Budget budget)
    {
        var (one, other) = (EventNamed(tree, first), EventNamed(tree, second));
        _comparison = one != other
            ? EventComparison.Of(StaticStructure.For("--compare", tree, budget), one, other, time)
            : throw new RefusalException("--compare needs two different events");
    }

    /// <summary>The first event's own probability and its Birnbaum importance.</summary>
    public (double Probability, double Birnbaum) First => (_comparison.First.Own.Failure, _comparison.First.Birnbaum);

    /// <summary>The second event's.</summary>
    public (double Probability, double Birnbaum) Second => (_comparison.Second.Own.Failure, _comparison.Second.Birnbaum);

    /// <summary>Each event's Fussell-Vesely importance, (Q - Q0) / Q.</summary>
    public (double First, double Second) FussellVesely => (Share(First), Share(Second));

    /// <summary>Their second-order Birnbaum importance.</summary>
    public double SecondOrder => _comparison.Joint;

    /// <summary>The signs of the second-order importance.</summary>
    public SignRange SecondOrderSign => SignsOf(_comparison.Interaction);

    /// <summary>The signs of the change in the top event when the first has failed in place of the second.</summary>
    public SignRange Structure => SignsOf(_comparison.Swap);

    /// <summary>The signs that these tests leave for the first event's Birnbaum importance less the second's.</summary>
    public SignRange Verdict => SignsOf(_comparison.Verdict);

    /// <summary>The signs of the first event's Fussell-Vesely importance, (Q - Q0) / Q, less the second's. This test is exact.</summary>
    public SignRange FussellVeselyVerdict => SignsOf(_comparison.FussellVesely);

    private double Share((double Probability, double Birnbaum) each) => (each.Probability * each.Birnbaum / _comparison.Top) + 0.0;

    private static SignRange SignsOf(Trend trend) => trend switch
    {
        Trend.None => SignRange.Zero,
        Trend.Rising => SignRange.NeverNegative,
        Trend.Falling => SignRange.NeverPositive,
        _ => SignRange.Either,
    };

    private static int EventNamed(FaultTree tree, string name) => tree.IndexOf(name) is var index and >= 0 && tree[index].IsBasicEvent
        ? index
        : throw new RefusalException($"--compare: the tree has no basic event \"{name}\"");
}
