using System.Text.RegularExpressions;

namespace GalileoTools.Parser;

/// <summary>The name that a token stands for.</summary>
internal static partial class Names
{
    /// <summary>The token without its quotes.</summary>
    public static ReadOnlySpan<char> Written(in Token token) => token.Type switch
    {
        GalileoLexer.QUOTED => token.Chars[1..^1],
        GalileoLexer.QUOTED_DOUBLY => token.Chars[1..^2],
        _ => token.Chars,
    };

    /// <summary>Storm has no escapes; DFTCalc has those of C.</summary>
    public static ReadOnlySpan<char> Meant(in Token token, Dialect dialect) =>
        dialect is Dialect.DftCalc && token.IsQuoted && token.Chars.Contains('\\')
            ? Escape().Replace(Written(token).ToString(), Unescaped)
            : Written(token);

    /// <summary>Whether the word can stand in an expression.</summary>
    public static bool IsParameter(ReadOnlySpan<char> word) => Identifier().IsMatch(word);

    private static string Unescaped(Match escape) => escape.Value[1] switch
    {
        >= '0' and <= '7' => $"{(char)Convert.ToInt32(escape.Value[1..], 8)}",
        'n' => "\n",
        't' => "\t",
        'r' => "\r",
        'b' => "\b",
        'f' => "\f",
        _ => escape.Value[1..],
    };

    [GeneratedRegex(@"\\([0-7]{1,3}|.)")]
    private static partial Regex Escape();

    [GeneratedRegex(@"^[\p{L}_][\p{L}\p{Nd}_]*\z")]
    private static partial Regex Identifier();
}
