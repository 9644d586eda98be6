using System.Globalization;

namespace GalileoTools.Transforms.Tests;

/// <summary>The seeds of the random trees. <c>GALILEO_SEEDS=FIRST-LAST</c> chooses others than the first few hundred.</summary>
internal static class Seeds
{
    public static int[] All =>
        (Environment.GetEnvironmentVariable("GALILEO_SEEDS") ?? "1-200").Split('-')
            .Select(word => int.Parse(word, CultureInfo.InvariantCulture)).ToArray() is [var first, var last] && first <= last
            ? [.. Enumerable.Range(first, last - first + 1)]
            : throw new FormatException("GALILEO_SEEDS must be FIRST-LAST");
}
