using System.Buffers;

namespace GalileoTools.Model;

internal static class StormPatterns
{
    /// <summary>Storm uses a basic event's name as a regular expression, so it cannot read one that holds any of these.</summary>
    public static SearchValues<char> Characters { get; } = SearchValues.Create(@"()[]{}+*?^$\|");
}
