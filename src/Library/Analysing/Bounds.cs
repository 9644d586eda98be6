namespace GalileoTools.Library;

/// <summary>The least and the greatest value of a measure. They differ only where dependencies race.</summary>
public sealed class Bounds
{
    internal Bounds(double min, double max, double error) => (Min, Max, Error) = (min, max, error);

    /// <summary>The least value over all ways to resolve the races.</summary>
    public double Min { get; }

    /// <summary>The greatest value over all ways to resolve the races.</summary>
    public double Max { get; }

    /// <summary>A bound on the absolute error of those that are finite.</summary>
    public double Error { get; }
}
