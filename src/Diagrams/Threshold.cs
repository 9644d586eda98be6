namespace GalileoTools.Diagrams;

internal static class Threshold
{
    /// <summary>Builds "at least <paramref name="threshold"/> operands hold" in any logic whose false and true are 0 and 1.</summary>
    /// <param name="threshold">From 1 to the number of operands.</param>
    /// <param name="operands">Taken in this order.</param>
    /// <param name="choose">If its first argument holds then its second, else its third. The third implies the second.</param>
    public static int AtLeast(int threshold, ReadOnlySpan<int> operands, Func<int, int, int, int> choose) =>
        AtLeast(threshold, operands, Bdd.False, Bdd.True, choose);

    /// <summary>The same over any values, such as probabilities.</summary>
    public static T AtLeast<T>(int threshold, ReadOnlySpan<T> operands, T never, T always, Func<T, T, T, T> choose)
    {
        var atLeast = new T[threshold + 1];
        Array.Fill(atLeast, never);
        atLeast[0] = always;
        for (var seen = 1; seen <= operands.Length; seen++)
        {
            // A count from which the remaining operands cannot reach the threshold is not needed again.
            for (var count = Math.Min(seen, threshold); count >= Math.Max(1, threshold - (operands.Length - seen)); count--)
            {
                atLeast[count] = choose(operands[seen - 1], atLeast[count - 1], atLeast[count]);
            }
        }

        return atLeast[threshold];
    }
}
