namespace GalileoTools.Library;

/// <summary>Which measures to compute, and how.</summary>
public sealed record AnalysisOptions
{
    /// <summary>The times at which the unreliability is wanted: finite, not negative, and in any order.</summary>
    public ImmutableArray<double> Times { get; init; } = [];

    /// <summary>Whether the mean time to failure is wanted.</summary>
    public bool Mttf { get; init; }

    /// <summary>Whether to compute the curve up to the last of the times too, for <see cref="AnalysisResult.WritePlot"/>.</summary>
    public bool Curve { get; init; }

    /// <summary>Where dependencies race, fires them in the order of the file, in place of giving a best and a worst case.</summary>
    public bool FireInFileOrder { get; init; }

    /// <summary>Whether to reduce the tree first, which is faster and changes no measure.</summary>
    public bool Reduce { get; init; } = true;
}
