using System.Runtime.CompilerServices;

namespace GalileoTools.Support;

/// <summary>Keeps a test that passes over some of its inputs from succeeding on too few.</summary>
public static class Floors
{
    /// <summary>The inputs, of which there must be at least <paramref name="floor"/>.</summary>
    public static List<T> AtLeast<T>(this IEnumerable<T> inputs, int floor, [CallerMemberName] string test = "")
    {
        var all = inputs.ToList();
        AssertCompared(all.Count, floor, test);
        return all;
    }

    /// <summary>Comparing nothing always fails, since a floor that is a share of very few seeds can be 0.</summary>
    public static void AssertCompared(int count, int floor, [CallerMemberName] string test = "") =>
        Assert.True(count >= floor && count > 0, $"{test} compared only {count} cases, and its floor is {floor}");
}
