namespace GalileoTools.Transforms.Tests;

/// <summary>Orders in which events fail, with ties. An order gives each event its step, counted from 0, or <see cref="Never"/>.</summary>
internal static class FailureOrders
{
    public const int Never = -1;

    /// <summary>As many as four events have.</summary>
    public const int Most = 150;

    /// <summary>Every order of up to four events, and a fixed sample for more.</summary>
    public static int[][] Of(int events)
    {
        var random = new Random(events);
        var candidates = events <= 4 ? AllSteps(events) : Enumerable.InfiniteSequence(0, 0).Select(_ => RandomSteps(events, random));
        return [.. candidates.Select(WithoutGaps).DistinctBy(order => string.Join(' ', order)).Take(Most)];
    }

    private static IEnumerable<int[]> AllSteps(int events)
    {
        IEnumerable<int[]> orders = [[]];
        for (var count = 0; count < events; count++)
        {
            orders = orders.SelectMany(_ => Enumerable.Range(Never, events + 1), (order, step) => (int[])[.. order, step]);
        }

        return orders;
    }

    /// <summary>The fewer the steps, the more ties.</summary>
    private static int[] RandomSteps(int events, Random random)
    {
        var steps = random.Next(2, events + 1);
        return [.. Enumerable.Range(0, events).Select(_ => random.Next(Never, steps))];
    }

    private static int[] WithoutGaps(int[] order)
    {
        var used = order.Where(step => step != Never).Distinct().Order().ToList();
        return Array.ConvertAll(order, step => step == Never ? Never : used.IndexOf(step));
    }
}
