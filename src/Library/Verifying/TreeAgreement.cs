namespace GalileoTools.Library;

/// <summary>Why two equivalent trees agree.</summary>
public enum TreeAgreement
{
    /// <summary>None of the others was shown within a small effort.</summary>
    Undetermined,

    /// <summary>Like-named events fail both trees in the same way, whatever their distributions.</summary>
    AnyDistributions,

    /// <summary>The trees agree only by their rates: an order of failures of like-named events fails just one of them.</summary>
    RatesOnly,

    /// <summary>The trees agree only by their rates: an event that only one of them has takes part in such an order.</summary>
    DifferentEvents,
}
