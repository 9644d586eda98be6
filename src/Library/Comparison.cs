namespace GalileoTools.Library;

/// <summary>Whether two trees have the same time to failure.</summary>
public sealed class Comparison
{
    internal Comparison(bool? areEquivalent, string explanation) => (AreEquivalent, Explanation) = (areEquivalent, explanation);

    /// <summary>True if that is proved, false if it is refuted, and null if neither was shown within the budget.</summary>
    public bool? AreEquivalent { get; }

    /// <summary>The verdict in one line, with its method and any evidence.</summary>
    public string Explanation { get; }
}
