using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Transforms.Tests;

/// <summary>The checker, which shares none of the rules' reasoning, proves what each does to its snapshots.</summary>
public sealed class SnapshotProofTests
{
    private static readonly string Folder = Places.InRoot("tests/snapshots");

    public static TheoryData<string> Rules => [.. RuleCatalogue.All.Select(rule => rule.Name)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void VerifyProvesEverySnapshot(string rule)
    {
        var verdicts = RuleSnapshot.NamesIn(Folder).Where(name => name.StartsWith($"{rule}/", StringComparison.Ordinal)).Select(name =>
        {
            var snapshot = new RuleSnapshot(Path.Combine(Folder, name));
            return (name, Verdict: Equivalence.Check(snapshot.Tree, snapshot.Reduce(Budget.Default),
                new EquivalenceOptions { Keep = snapshot.Options.Keep }, Budget.Default));
        }).ToList();

        Assert.NotEmpty(verdicts);
        Assert.True(verdicts.TrueForAll(each => each.Verdict.Kind is VerdictKind.Equivalent),
            string.Join('\n', verdicts.Where(each => each.Verdict.Kind is not VerdictKind.Equivalent)));
    }

    [Fact]
    public void VerifyRefutesEveryRuleWithoutItsSideCondition()
    {
        Assert.All(WrongRewrites(), wrong => Assert.Equal(
            (wrong.Name, VerdictKind.Different),
            (wrong.Name, Equivalence.Check(wrong.Before, wrong.After, EquivalenceOptions.Exact, Budget.Default).Kind)));
    }

    internal static IEnumerable<(string Name, RuleSnapshot Snapshot)> Snapshots() =>
        RuleSnapshot.NamesIn(Folder).Select(name => (name, new RuleSnapshot(Path.Combine(Folder, name))));

    /// <summary>Each near miss that has, in a file ending in .wrong.dft, what its rule would make of it without the side condition.</summary>
    internal static IEnumerable<(string Name, FaultTree Before, FaultTree After)> WrongRewrites() => (
        from name in RuleSnapshot.NamesIn(Folder)
        let wrong = Path.ChangeExtension(Path.Combine(Folder, name), "wrong.dft")
        where File.Exists(wrong)
        let before = new RuleSnapshot(Path.Combine(Folder, name)).Tree
        select (name, before, Trees.Load(wrong, new ReadOptions { SimultaneousDependencies = before.SimultaneousDependencies }))
    ).AtLeast(15);
}
