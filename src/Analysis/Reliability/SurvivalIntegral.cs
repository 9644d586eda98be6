namespace GalileoTools.Analysis.Reliability;

/// <summary>The mean time to failure as the area under a survival curve that never rises.</summary>
/// <remarks>
/// Panels grow fourfold, so that no time scale is stepped over, and are halved until two successive Clenshaw-Curtis rules agree.
/// Those rules include both ends, so a sudden drop cannot hide. Monotony bounds what lies before the first panel and after the last.
/// </remarks>
internal sealed class SurvivalIntegral(ICurve curve)
{
    private const double Tolerance = 1e-11;
    private const double Growth = 4;

    /// <summary>Each rule's points include those of the one before.</summary>
    private static readonly double[][] Rules = [Weights(4), Weights(8), Weights(16), Weights(32)];

    private readonly Dictionary<double, (double Value, double Error)> _samples = [];
    private double _area;
    private double _error;

    /// <param name="curve">The curve of a top event that is sure to fail, without races.</param>
    /// <param name="tree">The tree, whose events set the time scales.</param>
    public static MeanTime Of(ICurve curve, FaultTree tree)
    {
        // At worst the events age one after another, each at its slower speed.
        var horizons = tree.Elements.Where(element => element.IsBasicEvent)
            .Select(element => EventLifetime.Horizon(element.Distribution) / (element.Dormancy.IsZero ? 1 : Math.Min(1, element.Dormancy.ToDouble())))
            .Where(horizon => horizon > 0).ToList();
        if (!(horizons.Sum() < 1e300))
        {
            throw new RefusalException("the times to failure reach beyond the limit of 1e300, so their mean is not computed");
        }

        var integral = new SurvivalIntegral(curve);
        if (horizons.Count > 0)
        {
            integral.Integrate(horizons.Min() / 200, horizons.Sum());
        }

        return new MeanTime(integral._area, integral._area, integral._error);
    }

    private static double[] Weights(int intervals)
    {
        return [.. Enumerable.Range(0, intervals + 1).Select(node => (node % intervals == 0 ? 0.5 : 1) / intervals * (1 - Cosines(node)))];

        double Cosines(int node) => Enumerable.Range(1, intervals / 2)
            .Sum(k => (2 * k == intervals ? 1 : 2) * double.CosPi(2.0 * k * node / intervals) / ((4 * k * k) - 1));
    }

    private double Survival(double time) => Sample(time).Value;

    private (double Value, double Error) Sample(double time)
    {
        if (!_samples.TryGetValue(time, out var sample))
        {
            var (chance, _, accuracy) = curve.At(time);
            _samples[time] = sample = (chance.Survival, accuracy.ErrorOf(chance.Survival));
        }

        return sample;
    }

    private void Integrate(double guess, double horizon)
    {
        // Any rectangle under the curve is a lower bound on the area, and sets the scale of the tolerance.
        var first = guess;
        var last = guess;
        var least = guess * Survival(guess);
        while (first * (Survival(0) - Survival(first)) > Tolerance * least)
        {
            first /= Growth;
            least = Math.Max(least, first * Survival(first));
        }

        while (last < horizon && Survival(last) * (horizon - last) > Tolerance * least)
        {
            last *= Growth;
            least = Math.Max(least, last * Survival(last));
        }

        _error = Survival(last) * Math.Max(horizon - last, 0);
        AddPanel(0, first, double.PositiveInfinity);
        for (var start = first; start < last; start *= Growth)
        {
            AddPanel(start, start * Growth, Tolerance * least);
        }
    }

    private void AddPanel(double start, double end, double tolerance)
    {
        var length = end - start;
        var drop = Math.Abs(Survival(start) - Survival(end));
        if (length * drop <= tolerance)
        {
            _area += length * (Survival(start) + Survival(end)) / 2;
            _error += length * (drop + Sample(start).Error + Sample(end).Error) / 2;
            return;
        }

        var coarse = Apply(Rules[0], start, end).Area;
        foreach (var rule in Rules.AsSpan(1))
        {
            var (fine, noise) = Apply(rule, start, end);
            if (Math.Abs(fine - coarse) <= tolerance + noise)
            {
                _area += fine;
                _error += Math.Abs(fine - coarse) + noise;
                return;
            }

            coarse = fine;
        }

        AddPanel(start, start + (length / 2), tolerance);
        AddPanel(start + (length / 2), end, tolerance);
    }

    /// <summary>The rule's area, and the part of it that the curve's own error leaves open.</summary>
    private (double Area, double Noise) Apply(double[] weights, double start, double end)
    {
        var area = 0.0;
        var noise = 0.0;
        var length = end - start;
        var intervals = weights.Length - 1;
        for (var node = 0; node <= intervals; node++)
        {
            var (value, error) = Sample(node == intervals ? end : start + (length / 2 * (1 - double.CosPi((double)node / intervals))));
            area += length * weights[node] * value;
            noise += length * weights[node] * error;
        }

        return (area, noise);
    }
}
