namespace GalileoTools.Library;

/// <summary>The passage between a caller's arguments and the model's.</summary>
internal static class Arguments
{
    /// <summary>The budget with which work starts, unless it is cancelled already.</summary>
    public static Budget OrDefault(this Budget? budget)
    {
        budget?.Cancellation.ThrowIfCancellationRequested();
        return budget ?? Budget.Default;
    }

    public static double Time(double time) => double.IsFinite(time) && time >= 0
        ? time
        : throw new ArgumentOutOfRangeException(nameof(time), "a time must be finite and not negative");

    public static double? Time(double? time) => time is { } given ? Time(given) : null;

    public static ImmutableArray<string> NamesOf(this FaultTree tree, IEnumerable<int> elements) =>
        [.. elements.Select(element => tree[element].Name)];
}
