using GalileoTools.Analysis.Static;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Whether one observed element of a chain without races has failed, given the state of those before it.</summary>
/// <param name="solver">The chain's solver.</param>
/// <param name="working">The outcomes that fit the condition and in which the element works.</param>
/// <param name="failed">Those in which it has failed.</param>
/// <param name="isFirst">The conditional probabilities of a chain multiply back to its outcomes, so only its first curve counts the error.</param>
internal sealed class ChainCurve(TransientSolver solver, int[] working, int[] failed, bool isFirst) : ICurve
{
    // A lone element that may survive is taken to survive. Among several, one's survival may rule out another's, so both cases count.
    public Chance InTheEnd => working.Any(IsFinal) ? Given(survival: 1, failure: IsJoint && failed.Any(IsFinal) ? 1 : 0) : Chance.Certain;

    private bool IsJoint => solver.Outcomes.Labels[^1] > 1;

    /// <summary>The curve of a chain that observes only one element.</summary>
    public static ChainCurve Of(TransientSolver solver) => new(solver, Showing(solver, 0), Showing(solver, 1), isFirst: true);

    public CurveValue At(double time)
    {
        var masses = solver.At(time, out var accuracy);
        return new CurveValue(Given(Sum(masses, working), Sum(masses, failed)), isFirst ? accuracy + accuracy : default);
    }

    private static int[] Showing(TransientSolver solver, ulong label) =>
        solver.Outcomes.Labels.IndexOf(label) is var outcome and >= 0 ? [outcome] : [];

    private static Chance Given(double survival, double failure) =>
        survival + failure > 0 ? new Chance(failure / (survival + failure), survival / (survival + failure)) : Chance.Never;

    private static double Sum(ReadOnlySpan<double> masses, int[] outcomes)
    {
        var sum = 0.0;
        foreach (var outcome in outcomes)
        {
            sum += masses[outcome];
        }

        return sum;
    }

    private bool IsFinal(int outcome) => solver.Outcomes.FinalLabels.Contains(solver.Outcomes.Labels[outcome]);
}
