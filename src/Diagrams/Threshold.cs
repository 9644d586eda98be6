namespace GalileoTools.Diagrams;

internal static class Threshold
{
    /// <summary>Builds "at least <paramref name="threshold"/> operands hold" over any values, such as functions or probabilities.</summary>
    /// <remarks>
    /// The threshold is from 1 to the number of operands, which are taken in their order. If the first argument of <paramref name="choose"/>
    /// holds, it gives the second, and else the third, which implies the second.
    /// </remarks>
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
