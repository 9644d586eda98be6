using System.Text.RegularExpressions;

namespace GalileoTools.Transforms.Tests;

/// <summary>The rules, their theorems and docs/rules.md name each other.</summary>
public sealed partial class ProofCoverageTests
{
    /// <summary>The rules that are about dependencies, restrictions or rates, and so have no equation between times.</summary>
    private static readonly string[] WithoutTheorem =
    [
        "collapse", "dependency-to-gate", "excluded-inputs", "idle-constraint", "implied-dependency",
        "merge-pdeps", "open-spare", "skip-relay", "split-seq",
    ];

    /// <summary>The theorems in the proof tag of each rule's class.</summary>
    private static readonly ILookup<string, (string File, string Name)> Named =
        (from path in Directory.GetFiles(Places.InRoot("src/Transforms"), "*.cs", SearchOption.AllDirectories)
         from tag in ProofTag().Matches(File.ReadAllText(path))
         from name in tag.Groups["names"].Value.Split(", ")
         select (Rule: tag.Groups["rule"].Value, Theorem: (tag.Groups["file"].Value, name))).ToLookup(each => each.Rule, each => each.Theorem);

    private static IEnumerable<string> Rules => RuleCatalogue.All.Select(rule => rule.Name).Order(StringComparer.Ordinal);

    [Fact]
    public void EveryStaticAndPriorityRuleNamesATheorem() => Assert.Equal(WithoutTheorem, Rules.Where(rule => !Named.Contains(rule)));

    [Fact]
    public void TheRulesNameExactlyTheTheoremsThatAreStatedForThem() => Assert.Equal(
        StatedTheorem.All.Where(each => each.File.StartsWith("Rules/", StringComparison.Ordinal)).Select(each => (each.File, each.Name)).Order(),
        Named.SelectMany(theorems => theorems).Order());

    [Fact]
    public void TheManualGivesTheEvidenceForEachRule()
    {
        var evidence = Rows("What is proved").SelectMany(row => Quoted(row[0]), (row, rule) => (Rule: rule, Text: row[1])).ToList();
        Assert.Equal(Rules, evidence.Select(each => each.Rule).Order(StringComparer.Ordinal));
        Assert.All(evidence, each =>
        {
            Assert.Equal(Named.Contains(each.Rule), each.Text.Contains("any arity", StringComparison.Ordinal));
            Assert.Equal(RulePatterns.ByRule.ContainsKey(each.Rule), each.Text.Contains("up to six", StringComparison.Ordinal));
        });
    }

    [Fact]
    public void TheManualAccountsForEachPublishedRule()
    {
        var rows = Rows("The 29 published rules").Skip(2).ToList();
        var proved = StatedTheorem.All.Where(each => each.File.StartsWith("Papers/", StringComparison.Ordinal)).Select(each => each.Name);
        var stated = Enumerable.Range(1, 23).Where(number => number != 22).Select(number => $"rule_{number}").ToList();

        Assert.Equal(Enumerable.Range(1, 29).Select(number => $"{number}"), rows.Select(row => row[0]));
        Assert.Empty(rows.SelectMany(row => Quoted(row[2])).Except(Rules));
        Assert.Equal(stated, rows.SelectMany(row => Quoted(row[3])));
        Assert.Empty(stated.Except(proved));
    }

    /// <summary>The cells of the tables in one section of the manual.</summary>
    private static IEnumerable<string[]> Rows(string heading) => File.ReadLines(Places.InRoot("docs/rules.md"))
        .SkipWhile(line => line != $"## {heading}")
        .Skip(1)
        .TakeWhile(line => !line.StartsWith('#'))
        .Where(line => line.StartsWith('|'))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..]);

    private static IEnumerable<string> Quoted(string cell) => cell.Split('`').Where((_, place) => place % 2 == 1);

    [GeneratedRegex("""/// <proof>(?<file>\S+): (?<names>[^<]+)</proof>.*?string Name => "(?<rule>[^"]+)";""", RegexOptions.Singleline)]
    private static partial Regex ProofTag();
}
