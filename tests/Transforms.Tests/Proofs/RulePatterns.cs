using System.Text.RegularExpressions;

namespace GalileoTools.Transforms.Tests;

/// <summary>The left-hand side of each gate rule, for any number of operands.</summary>
/// <remarks>
/// In a pattern, X stands for the operands x1 to xn, and [text] for one gate "text" for each operand x. The single letters a to d are further operands,
/// "never" and "always" are constants, and N is the number n, to which N+1 adds one.
/// </remarks>
internal static partial class RulePatterns
{
    public static IReadOnlyDictionary<string, string[]> ByRule { get; } = new Dictionary<string, string[]>
    {
        ["plain-gates"] = ["top vot1 X", "top votN X", "top inhibit X a"],
        ["never-failing"] = ["top or X never", "top and X never", "top pand X never", "top por a X never", "top por never X", "top votN X a never"],
        ["already-failed"] = ["top and X always", "top or X always", "top votN+1 X a always"],
        ["constant-negations"] = ["top nor X never", "top nand X always", "top xor X a a", "top iff X always", "top and X a g; g not a"],
        ["de-morgan"] = ["top nand [not x] g; g not a", "top nor [not x] g; g not a", "top and [not x] g; g not a", "top or [not x] g; g not a"],
        ["single-input"] = ["top pand a [or x]", "top por a [and x]", "top votN a [pand x]"],
        ["repeated-inputs"] = ["top and X X", "top or X X", "top pand a a X", "top por a X X", "top nand X X", "top iff a X X"],
        ["equal-gates"] = ["top por g h; g and X a; h and a X", "top pand g h; g pand X a; h pand X a", "top and g h; g por a X; h por a X"],
        ["absorb"] = ["top or a g b; g and a X", "top and a g b; g or a X", "top and a g; g pand a X", "top or a g; g por a X"],
        ["flatten"] = ["top and g a; g and X", "top or a g; g or X"],
        ["common-cause"] = ["top and g [or a x]; g or a b", "top votN+1 c g [or a x]; g or a b"],
        ["factor"] = ["top or g [and a x]; g and a b", "top vot2 c g [and a x]; g and a b"],
        ["conflicting-orders"] = ["top and g h X; g pand a b; h pand b a", "top and g h; g pand a X b; h por b a", "top pand a X a"],
        ["implied-order"] = ["top pand g a b; g or a X", "top por a g b; g and a X"],
        ["either-order"] = ["top or g h X; g pand a b; h pand b a", "top or g h X; g por a b; h por b a", "top or g h X; g por a b; h pand b a"],
        ["chain-pands"] = ["top and g h; g pand X a; h pand a b", "top and g h; g pand a b; h pand b X"],
        ["factor-priority"] = ["top or g [pand x b]; g pand a b", "top and g [pand x b]; g pand a b", "top or g h; g por a X; h por b X"],
        ["join-pors"] = ["top and g [por a x]; g por a b", "top and g b X; g por a b"],
        ["unnest-pand"] = ["top pand a g X; g pand b c"],
        ["flatten-priority"] = ["top pand g b; g pand a X", "top pand g X; g pand a b", "top por g X; g por a b"],
        ["shannon"] = ["top vot2 X a b"],
        ["distribute"] = ["top and g b; g or a X", "top and g X; g or a b"],
        ["split-pand"] = ["top pand g b; g or a X", "top pand a g X; g pand b c"],
    };

    /// <summary>The pattern as a tree.</summary>
    /// <param name="pattern">One of <see cref="ByRule"/>.</param>
    /// <param name="arity">The number of operands.</param>
    /// <param name="canTie">Each operand is two of three over its own event and two shared ones, so that they can fail in the same step.</param>
    public static string Instance(string pattern, int arity, bool canTie)
    {
        var operands = Enumerable.Range(1, arity).Select(number => $"x{number}").ToList();
        var lines = new List<string>();
        var text = EachOperand().Replace(pattern, match => string.Join(' ', operands.Select(operand =>
        {
            lines.Add($"of_{operand} {match.Groups[1].Value.Replace(" x", $" {operand}", StringComparison.Ordinal)}");
            return $"of_{operand}";
        })));
        lines.AddRange(text.Replace("X", string.Join(' ', operands), StringComparison.Ordinal)
            .Replace("N+1", $"{arity + 1}", StringComparison.Ordinal).Replace("N", $"{arity}", StringComparison.Ordinal).Split("; "));
        var used = lines.SelectMany(line => line.Split(' ')).ToHashSet();
        lines.AddRange(operands.Concat(["a", "b", "c", "d"]).Where(used.Contains).SelectMany(name =>
            canTie ? [$"{name} vot2 own_{name} early late", $"own_{name} lambda=1 dorm=1"] : (string[])[$"{name} lambda=1 dorm=1"]));
        lines.AddRange([.. canTie ? ["early lambda=1 dorm=1", "late lambda=1 dorm=1"] : (string[])[], "never lambda=0 dorm=1", "always prob=1 dorm=1"]);
        return $"toplevel top;\n{string.Concat(lines.Select(line => $"{line};\n"))}";
    }

    [GeneratedRegex(@"\[(.*?)\]")]
    private static partial Regex EachOperand();
}
