using System.Text.RegularExpressions;
using GalileoTools.Parser;

namespace GalileoTools.Prover.Tests;

/// <summary>Checks pairs of trees that are written in short: the first element is the top, and "a=2" or "a=2@0.5" is an event with its rate and dormancy.</summary>
internal static partial class Pairs
{
    public static FaultTree Tree(string text, bool simultaneous = false)
    {
        var lines = text.Split("; ").Select(line => ShortEvent().Match(line) is { Success: true } match
            ? $"{match.Groups[1]} lambda={match.Groups[2]} dorm={(match.Groups[3].Success ? match.Groups[3] : 1)}"
            : line).ToList();
        var parameters = lines.FindAll(line => line.StartsWith("param ", StringComparison.Ordinal));
        var elements = lines.Except(parameters).ToList();
        return Trees.Parse(
            string.Concat(parameters.Append($"toplevel {elements[0].Split(' ')[0]}").Concat(elements).Select(line => $"{line};\n")),
            new ReadOptions { SimultaneousDependencies = simultaneous });
    }

    /// <summary>The verdict, which must not depend on which tree comes first.</summary>
    public static Verdict Check(string first, string second, EquivalenceOptions? options = null)
    {
        var verdict = Equivalence.Check(Tree(first), Tree(second), options ?? EquivalenceOptions.Exact, Budget.Default);
        Assert.Equal(verdict.Kind, Equivalence.Check(Tree(second), Tree(first), options ?? EquivalenceOptions.Exact, Budget.Default).Kind);
        return verdict;
    }

    [GeneratedRegex(@"^(\w+)=([^@ ]+)(?:@(\S+))?$")]
    private static partial Regex ShortEvent();
}
