namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Where on the logarithmic time axis a set of laws does anything. All are natural logarithms.</summary>
/// <param name="Earliest">The earliest first quartile.</param>
/// <param name="Spread">The narrowest distance between a law's quartiles.</param>
/// <param name="Tail">The farthest that any law reaches below its first quartile.</param>
/// <param name="Latest">A time by which all laws have run their course, even one after the other.</param>
internal sealed record TimeScales(double Earliest, double Spread, double Tail, double Latest)
{
    private const double Range = 600;

    public static TimeScales Of(IEnumerable<FailureLaw> laws)
    {
        var earliest = Range;
        var spread = 2.0;
        var tail = 5.0;
        var latest = 0.0;
        foreach (var law in laws)
        {
            var ever = law.Failure(Math.Exp(Range));
            var never = law.Survival(Math.Exp(Range));
            if (ever > law.Failure(0))
            {
                var first = Reaches(time => law.Failure(time) >= ever / 4);
                earliest = Math.Min(earliest, first);
                spread = Math.Min(spread, Reaches(time => law.Failure(time) >= ever * 3 / 4) - first);
                tail = Math.Max(tail, first - Reaches(time => law.Failure(time) >= ever * 1e-13));
                latest += Math.Exp(Reaches(time => law.Survival(time) <= never + 1e-300));
            }
        }

        return latest > 0 ? new TimeScales(earliest, spread, tail, Math.Log(latest)) : new TimeScales(0, spread, tail, 0);
    }

    private static double Reaches(Func<double, bool> holdsAt)
    {
        var low = -Range;
        var high = Range;
        while (high - low > 1e-9)
        {
            var middle = (low + high) / 2;
            (low, high) = holdsAt(Math.Exp(middle)) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
