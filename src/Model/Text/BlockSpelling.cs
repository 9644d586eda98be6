using System.Text.RegularExpressions;

namespace GalileoTools.Model;

/// <summary>How a name stands between quotes in a block diagram. Any other backslash is itself.</summary>
internal static partial class BlockSpelling
{
    /// <summary>The name with <c>\uXXXX</c> for each quote and hidden character, and for a backslash that would begin such an escape.</summary>
    public static string Escaped(string name) => VisibleText.Of(Ambiguous().Replace(name, match => match.Value == "\"" ? @"\u0022" : @"\u005c"));

    public static string Unescaped(string written) => Escape().Replace(written, escape =>
    {
        var meant = ((char)int.Parse(escape.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
        return meant is "\"" or "\\" || VisibleText.Of(meant) != meant ? meant : escape.Value;
    });

    [GeneratedRegex("""
        "|\\(?=u[0-9a-fA-F]{4})
        """)]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"\\u[0-9a-fA-F]{4}")]
    private static partial Regex Escape();
}
