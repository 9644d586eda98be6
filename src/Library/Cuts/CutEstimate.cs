using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Library;

/// <summary>The top event's probability by one method.</summary>
public sealed class CutEstimate
{
    internal CutEstimate(Bound bound)
    {
        Method = bound.Method;
        Probability = bound.Value;
        IsUpperBound = bound.Kind is BoundKind.Upper or BoundKind.Exact;
        IsLowerBound = bound.Kind is BoundKind.Lower or BoundKind.Exact;
    }

    /// <summary>Such as "rare event".</summary>
    public string Method { get; }

    /// <summary>The figure. It is exact if it is both an upper and a lower bound.</summary>
    public double Probability { get; }

    /// <summary>Whether the true probability is at most this.</summary>
    public bool IsUpperBound { get; }

    /// <summary>Whether the true probability is at least this.</summary>
    public bool IsLowerBound { get; }
}
