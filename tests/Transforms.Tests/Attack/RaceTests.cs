using System.Globalization;
using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;
using Xunit.Abstractions;

namespace GalileoTools.Transforms.Tests;

/// <summary>Attacks what the rules assume about races, with the trees of signal_trees.py.</summary>
public sealed class RaceTests(ITestOutputHelper output)
{
    private const string KeepPrefix = "// keep ";

    private static readonly ReduceOptions Collapsing = new() { Collapse = CollapseMode.Always, MaxStages = 12 };
    private static readonly Lazy<List<(int Seed, string Text, ReduceOptions Options)>> Samples = new(Generate);

    [FactNeeding("python3")]
    public void TheReferenceConfirmsBothBounds()
    {
        var judge = new Judge();
        foreach (var (seed, text, options) in Samples.Value)
        {
            foreach (var chosen in (ReduceOptions[])[options, options with { Rules = ["open-spare", "skip-relay", "merge-pdeps", "collapse"] }])
            {
                if (TreeReader.Parse(text).Tree is { } tree && Reducer.Reduce(tree, chosen, Patience()).Tree is var reduced && reduced != tree)
                {
                    Assert.Empty(StructuralFaults.Find(reduced));
                    judge.Add($"seed {seed}, rules [{string.Join(',', chosen.Rules)}]", text, Judge.Text(reduced), options.Keep);
                }
            }
        }

        var confirmed = judge.Confirm(atLeast: Samples.Value.Count + 1);
        output.WriteLine($"{confirmed} reductions confirmed");
    }

    /// <summary>The prover also compares the bounds on unreliability, where each choice may depend on the time that is left.</summary>
    [FactNeeding("python3")]
    public void VerifyRefutesNone() => Prove(new ReadOptions());

    [FactNeeding("python3")]
    public void VerifyRefutesNoneWithSimultaneousDependencies() => Prove(new ReadOptions { SimultaneousDependencies = true });

    private static Budget Patience() => Budget.Default.Within(TimeSpan.FromMinutes(1));

    private static List<(int, string, ReduceOptions)> Generate()
    {
        using var scratch = new Scratch();
        var seeds = Seeds.All;
        Outside.Python(Places.InRoot("tests/Transforms.Tests/Attack/signal_trees.py"), scratch.Folder, Spell(seeds[0]), Spell(seeds.Length)).Succeeded();
        return [.. from seed in seeds let text = File.ReadAllText(scratch[$"{Spell(seed)}.dft"]) select (seed, text, Collapsing with { Keep = KeptIn(text) })];

        static string Spell(int number) => number.ToString(CultureInfo.InvariantCulture);
    }

    private static ImmutableArray<string> KeptIn(string text) =>
        text.StartsWith(KeepPrefix, StringComparison.Ordinal) ? [text[KeepPrefix.Length..text.IndexOf('\n')]] : [];

    private static FaultTree? Reduced(FaultTree tree, ReduceOptions options)
    {
        try
        {
            return Reducer.Reduce(tree, options, Patience()).Tree;
        }
        catch (RefusalException)
        {
            // A simultaneous dependent that a restriction holds back has no meaning.
            return null;
        }
    }

    private void Prove(ReadOptions reading)
    {
        var proved = 0;
        foreach (var (seed, text, options) in Samples.Value)
        {
            if (TreeReader.Parse(text, reading).Tree is { } tree && Reduced(tree, options) is { } reduced)
            {
                var verdict = Equivalence.Check(tree, reduced, EquivalenceOptions.Exact with { Keep = options.Keep }, Patience());
                Assert.True(verdict.Kind is not VerdictKind.Different, $"seed {seed}: {verdict}\n{text}became\n{Judge.Text(reduced)}");
                if (verdict.Kind is VerdictKind.Equivalent)
                {
                    proved++;
                }
                else
                {
                    output.WriteLine($"seed {seed}: {verdict}");
                }
            }
        }

        Assert.True(proved > 0.7 * Samples.Value.Count, $"only {proved} were proved");
        output.WriteLine($"{proved} of {Samples.Value.Count} proved");
    }
}
