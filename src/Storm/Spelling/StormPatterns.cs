using System.Buffers;
using System.Text.RegularExpressions;

namespace GalileoTools.Storm;

internal static partial class StormPatterns
{
    /// <summary>Storm uses a basic event's name as a regular expression, so it cannot read one that holds any of these.</summary>
    public static SearchValues<char> Characters { get; } = SearchValues.Create(@"()[]{}+*?^$\|");

    /// <summary>What Storm reads as a number in a tree without parameters: a decimal or a fraction.</summary>
    [GeneratedRegex(@"^\+?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\z|^-[0-9.]+([eE][-+]?[0-9]+)?\z|^[0-9]+/[0-9]+\z")]
    public static partial Regex PlainNumber();
}
