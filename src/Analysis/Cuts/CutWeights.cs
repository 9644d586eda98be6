using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Cuts;

/// <summary>The probabilities of a family's literals and sets. Searches use their logarithms, which do not underflow.</summary>
/// <param name="family">The sets.</param>
/// <param name="chances">The chance of each element that occurs in them.</param>
internal sealed class CutWeights(CutFamily family, Chance[] chances)
{
    /// <summary>Rounding must not drop a set that lies exactly on the cut-off, as 0.1 times 0.7 does on 0.07.</summary>
    private const double Slack = 1e-12;

    private readonly double[] _logs =
        [.. Enumerable.Range(0, 2 * chances.Length).Select(literal => Math.Log(chances[literal >> 1].Signed(literal).Failure))];

    /// <summary>For each term, the logarithm of the probability of its likeliest set.</summary>
    public double[] Best => field ??= family.Fold(double.NegativeInfinity, 0, LogOf, (low, factor, high) => Math.Max(low, factor + high));

    /// <summary>The least logarithm that passes a cut-off.</summary>
    public static double Floor(double cutoff) => Math.Log(cutoff) - Slack;

    public double LogOf(int literal) => _logs[literal];

    public double Of(int literal) => chances[literal >> 1].Signed(literal).Failure;

    public double Of(ReadOnlySpan<int> literals)
    {
        var product = 1.0;
        foreach (var literal in literals)
        {
            product *= Of(literal);
        }

        return product;
    }

    /// <summary>Whether even the least likely set passes the cut-off.</summary>
    public bool AllPass(double cutoff) =>
        family.Fold(double.PositiveInfinity, 0, LogOf, (low, factor, high) => Math.Min(low, factor + high))[family.Root] >= Floor(cutoff);

    /// <summary>The sum over all sets of their probability to a power.</summary>
    public double PowerSum(int power) => family.Fold(
        0, 1, literal => Math.Pow(Of(literal), power), (low, factor, high) => factor == 0 || high == 0 ? low : low + (factor * high))[family.Root];
}
