namespace GalileoTools.Reports;

/// <summary>An axis from 0, with ticks at multiples of 1, 2 or 5 times a power of ten.</summary>
/// <param name="End">The largest value shown.</param>
/// <param name="Step">The distance between ticks.</param>
internal sealed record LinearAxis(double End, double Step)
{
    private const int MostSteps = 7;
    private const double Slack = 1e-9;

    public IEnumerable<double> Ticks => Enumerable.Range(0, (int)((End / Step) + Slack) + 1).Select(count => count * Step);

    /// <summary>An axis that ends at the value itself.</summary>
    public static LinearAxis To(double end) => end > 1e-300 ? new(end, RoundUp(end / MostSteps)) : To(1);

    /// <summary>An axis that ends at the first tick that is not below the value.</summary>
    public static LinearAxis Covering(double value)
    {
        var axis = To(value);
        return axis with { End = Math.Ceiling((axis.End / axis.Step) - Slack) * axis.Step };
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not below the value.</summary>
    public static double RoundUp(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * ((value / power) - Slack) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }
}
