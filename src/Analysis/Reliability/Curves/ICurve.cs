using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>The chance of having failed, in the best and in the worst case.</summary>
internal readonly record struct CurveValue(Chance Best, Chance Worst, Accuracy Accuracy)
{
    public CurveValue(Chance chance, Accuracy accuracy)
        : this(chance, chance, accuracy)
    {
    }
}

/// <summary>How something that is independent of its neighbours fails over time.</summary>
internal interface ICurve
{
    /// <summary>Whether the best and the worst case may differ.</summary>
    bool HasRace => false;

    /// <summary>A stand-in for the worst case after infinite time: its survival is positive exactly if the true one is, however small.</summary>
    Chance InTheEnd { get; }

    CurveValue At(double time);
}
