namespace GalileoTools.Library;

/// <summary>The least and the greatest value of a measure. They differ only where dependencies race.</summary>
public sealed class Bounds
{
    internal Bounds(double min, double max) => (Min, Max) = (min, max);

    /// <summary>The least value over all ways to resolve the races.</summary>
    public double Min { get; }

    /// <summary>The greatest value over all ways to resolve the races.</summary>
    public double Max { get; }
}
