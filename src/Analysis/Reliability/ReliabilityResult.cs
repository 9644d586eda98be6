namespace GalileoTools.Analysis.Reliability;

/// <summary>The probability that the top event is failed at a time. Min and Max differ only where dependencies race.</summary>
/// <param name="Time">The time.</param>
/// <param name="Min">The best case.</param>
/// <param name="Max">The worst case.</param>
/// <param name="Error">A bound on the absolute error of both.</param>
internal readonly record struct UnreliabilityAt(double Time, double Min, double Max, double Error);

/// <summary>The mean time to failure, which is infinite if the top event may never fail.</summary>
/// <param name="Min">The worst case.</param>
/// <param name="Max">The best case.</param>
/// <param name="Error">A bound on the absolute error of those that are finite.</param>
internal readonly record struct MeanTime(double Min, double Max, double Error);

/// <summary>The answer to a <see cref="ReliabilityRequest"/>.</summary>
/// <param name="Unreliability">One entry for each time, in the order of the request.</param>
/// <param name="Mttf">Null unless it was asked for.</param>
/// <param name="Method">The methods that were used, in words.</param>
/// <param name="States">The number of states of the largest lumped chain that was solved; zero if there was none.</param>
internal sealed record ReliabilityResult(ImmutableArray<UnreliabilityAt> Unreliability, MeanTime? Mttf, string Method, int States);
