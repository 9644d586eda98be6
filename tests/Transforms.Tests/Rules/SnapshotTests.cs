using GalileoTools.Exporters;
using GalileoTools.Prover;

namespace GalileoTools.Transforms.Tests;

/// <summary>In each rule's folder, fires*.dft is a tree that the rule changes, and miss-*.dft one that a side condition protects.</summary>
public sealed class SnapshotTests
{
    private static readonly string Folder = Places.InRoot("tests/snapshots");

    static SnapshotTests() => EmptyFiles.FileExtensions.AddTextExtension("dft");

    public static TheoryData<string> Names => [.. RuleSnapshot.NamesIn(Folder)];

    private static IEnumerable<RuleSnapshot> All => RuleSnapshot.NamesIn(Folder).Select(name => new RuleSnapshot(Path.Combine(Folder, name)));

    private static IEnumerable<RuleSnapshot> BeyondReference => All.Where(snapshot => !IsWithinReference(snapshot) && !snapshot.Tree.IsRepairable);

    [Theory]
    [MemberData(nameof(Names))]
    public Task TheRuleAloneGivesTheVerifiedTree(string name)
    {
        var snapshot = new RuleSnapshot(Path.Combine(Folder, name));
        var reduced = snapshot.Reduce(Budget.Default);
        Assert.Equal(name.Contains("/miss-", StringComparison.Ordinal), reduced.Elements == snapshot.Tree.Elements);
        Assert.Empty(StructuralFaults.Find(reduced));
        return Verifier.Verify(snapshot.Spell(reduced), snapshot.Extension)
            .UseDirectory(Path.GetDirectoryName(snapshot.InputPath)!)
            .UseFileName(Path.GetFileNameWithoutExtension(name));
    }

    [Fact]
    public void EveryRuleHasASnapshotAndAnEntryInTheManual()
    {
        var (names, manual) = (RuleSnapshot.NamesIn(Folder).ToList(), File.ReadAllText(Places.InRoot("docs/rules.md")));
        Assert.All(RuleCatalogue.All, rule =>
        {
            Assert.Contains(names, name => name.StartsWith($"{rule.Name}/fires", StringComparison.Ordinal));
            Assert.Contains($"`{rule.Name}`", manual, StringComparison.Ordinal);
        });
    }

    [FactNeeding("python3")]
    public void TheReferenceConfirmsEveryPairThatItCanRead()
    {
        var judge = new Judge();
        foreach (var snapshot in All.Where(IsWithinReference))
        {
            judge.Add(snapshot.InputPath, snapshot.Text, File.ReadAllText(snapshot.VerifiedPath), snapshot.Options.Keep);
        }

        judge.Confirm(atLeast: 250);
    }

    [Fact]
    public void TheProverConfirmsTheOtherPairs() => Assert.All(BeyondReference.AtLeast(20), snapshot =>
    {
        var verdict = Equivalence.Check(snapshot.Tree, snapshot.Reduce(Budget.Default), EquivalenceOptions.Exact with { Keep = snapshot.Options.Keep }, Budget.Default);
        Assert.True(verdict.Kind is VerdictKind.Equivalent, $"{snapshot.InputPath}: {verdict}");
    });

    private static bool IsWithinReference(RuleSnapshot snapshot) =>
        snapshot is { Extension: "dft", Tree: { SimultaneousDependencies: false, IsRepairable: false, Parameters: [] } }
        && !snapshot.Tree.Elements.Any(element =>
            element.Kind.IsNegating() || element.Kind is ElementKind.Inhibit || element.Distribution is Distribution.Weibull or Distribution.LogNormal);
}
