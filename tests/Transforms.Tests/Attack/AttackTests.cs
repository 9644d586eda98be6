using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Library;
using GalileoTools.Parser;
using GalileoTools.Storm;
using Xunit.Abstractions;

namespace GalileoTools.Transforms.Tests;

/// <summary>Attacks the rules with <see cref="NastyTrees"/>.</summary>
public sealed class AttackTests(ITestOutputHelper output)
{
    private static readonly ReduceOptions Merging = new() { Level = ReduceLevel.Merge };

    [FactNeeding("python3")]
    public void AllRulesTogetherAndEachAloneKeepTheTimeToFailure()
    {
        var judge = new Judge();
        var alone = RuleCatalogue.All.Where(rule => rule.Level <= ReduceLevel.Merge).Select(rule => Merging with { Rules = [rule.Name] });
        foreach (var seed in Seeds.All)
        {
            var (text, keep) = NastyTrees.Generate(seed);
            var tree = Trees.Parse(text);

            // The reference knows no overlapping spare modules, so it gets them as the reader has parted them.
            text = TreeReader.Parse(text).Diagnostics.Any(each => each.Code == Codes.SharedHotElements) ? Judge.Text(tree) : text;
            HashSet<string> seen = [Judge.Text(tree)];
            foreach (var options in alone.Prepend(Merging).Prepend(Merging with { Skip = ["remove-unused"] }))
            {
                var label = $"seed {seed}, rules [{string.Join(',', options.Rules)}], keep [{string.Join(',', keep)}]";
                var after = Judge.Text(Reducer.Reduce(tree, options with { Keep = keep }, Patience()).Tree);
                if (seen.Add(after))
                {
                    Assert.True(TreeReader.Parse(after).Tree is not null, $"{label}: the reader refuses\n{after}\nmade from\n{text}");
                    judge.Add(label, text, after, keep);
                }
            }
        }

        output.WriteLine($"{judge.Confirm(atLeast: 4 * Seeds.All.Length)} reductions confirmed");
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void WhatTheReferenceCannotReadKeepsItsUnreliability(bool negations, bool simultaneous)
    {
        var changed = 0;
        foreach (var seed in Seeds.All)
        {
            var text = NastyTrees.Generate(seed, negations).Text;
            if (TreeReader.Parse(text, new ReadOptions { SimultaneousDependencies = simultaneous }).Tree is { } tree && Unreliability(tree) is { } before)
            {
                var reduced = Reducer.Reduce(tree, Merging, Patience()).Tree;
                var after = Unreliability(reduced);
                Assert.True(
                    after?.Zip(before).All(pair => Math.Abs(pair.First - pair.Second) < 1e-6) is true,
                    $"seed {seed}: {string.Join(' ', before)}\n{text}became {string.Join(' ', after ?? [])}\n{Judge.Text(reduced)}");
                changed += reduced.Elements == tree.Elements ? 0 : 1;
            }
        }

        Floors.AssertCompared(changed, floor: Seeds.All.Length / 2);
    }

    [Fact]
    public void NoTreeGainsStates()
    {
        foreach (var seed in Seeds.All)
        {
            var text = NastyTrees.Generate(seed).Text;
            var tree = Reducer.Reduce(Trees.Parse(text), new ReduceOptions { Rules = ["split-seq"] }, Patience()).Tree;
            var reduced = Reducer.Reduce(tree, new ReduceOptions(), Patience()).Tree;
            Assert.True(States(reduced) <= States(tree), $"seed {seed}: {States(tree)} states in\n{text}became {States(reduced)} in\n{Judge.Text(reduced)}");
        }

        static int States(FaultTree tree) => StormStates.Of(tree.Subtree(CanonicalOrder.Of(tree), tree.Top), Budget.Default.MaxStates, Patience())!.Value.Count;
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReducingTheOutputChangesNothingAndTheOrderOfLinesDoesNotCount(bool isFull)
    {
        foreach (var seed in Seeds.All)
        {
            var (text, keep) = NastyTrees.Generate(seed);
            var once = ForStorm(text);
            var twice = ForStorm(once);
            Assert.True(once == twice, $"seed {seed}, keep [{string.Join(',', keep)}]:\n{once}became\n{twice}");

            var lines = text.Split('\n');
            new Random(seed).Shuffle(lines);
            var shuffled = ForStorm(string.Join('\n', lines));
            Assert.True(Trees.Parse(once).Count == Trees.Parse(shuffled).Count, $"seed {seed}:\n{text}became\n{once}and, shuffled,\n{shuffled}");

            string ForStorm(string source)
            {
                using var writer = new StringWriter();
                var (tree, options) = (Trees.Parse(source), (isFull ? new ReduceOptions() : Merging) with { Keep = keep });
                tree.ReduceForStorm(options, Patience()).Output.WriteTo(writer);
                return writer.ToString();
            }
        }
    }

    private static Budget Patience() => Budget.Default.Within(TimeSpan.FromMinutes(1));

    private static double[]? Unreliability(FaultTree tree)
    {
        try
        {
            return [.. ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [0.3, 1] }, Patience()).Unreliability.SelectMany(at => (double[])[at.Min, at.Max])];
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
