namespace GalileoTools.Support;

/// <summary>Text for trees with many like parts.</summary>
public static class Lines
{
    /// <summary>Copies of a pattern, with 10, 11, 12 and so on in place of <c>#</c>.</summary>
    public static string Each(int count, string pattern) =>
        string.Join(' ', Enumerable.Range(10, count).Select(number => pattern.Replace("#", $"{number}", StringComparison.Ordinal)));
}
