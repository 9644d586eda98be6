namespace GalileoTools.Reports;

internal static class Lines
{
    /// <summary>Breaks a sequence into lines that are no longer than the width, unless one item alone is.</summary>
    public static List<List<T>> Fill<T>(IEnumerable<T> items, Func<T, double> widthOf, double width)
    {
        List<List<T>> lines = [];
        var used = double.PositiveInfinity;
        foreach (var item in items)
        {
            if ((used += widthOf(item)) > width)
            {
                lines.Add([]);
                used = widthOf(item);
            }

            lines[^1].Add(item);
        }

        return lines;
    }
}
