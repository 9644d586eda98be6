namespace GalileoTools.Cli;

/// <summary>The words after <c>--time</c>: numbers and ranges, apart or joined by commas.</summary>
internal static class TimeList
{
    private const int MaxTimes = 100_000;
    private const int DefaultSteps = 10;

    public static bool IsValid(string word) => word.Split(',', ':').All(text => DecimalText.TryParse(text, out _));

    public static ImmutableArray<double> Parse(IEnumerable<string> words)
    {
        var items = words.SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries));
        ImmutableArray<double> times = [.. items.SelectMany(Expand).Take(MaxTimes + 1)];
        return times.Length <= MaxTimes ? times : throw new UsageException($"--time: more than the limit of {MaxTimes} times");
    }

    /// <summary>Steps are exact, so that 0:1:0.1 holds 0.3 and ends at 1.</summary>
    private static IEnumerable<double> Expand(string item)
    {
        var (from, to, step) = Array.ConvertAll(item.Split(':'), Time) switch
        {
            [var time] => (time, time, Rational.One),
            [var first, var last] when first < last => (first, last, (last - first) / DefaultSteps),
            [var first, var last, { IsZero: false } size] when first <= last => (first, last, size),
            _ => throw new UsageException($"--time: \"{item}\" is no range; write FROM:TO:STEP, with FROM below TO and a positive STEP"),
        };
        for (var time = from; time <= to; time += step)
        {
            yield return time.ToDouble();
        }
    }

    private static Rational Time(string text) => DecimalText.TryParse(text, out var time) switch
    {
        false => throw new UsageException($"--time: \"{text}\" is not a number"),
        _ when time.Sign < 0 => throw new UsageException($"--time: {text} is negative"),
        _ when time.IsZero || time.ToDouble() is >= 1e-100 and <= 1e100 => time,
        _ => throw new UsageException($"--time: {text} lies outside the limits of 1e-100 to 1e100"),
    };
}
