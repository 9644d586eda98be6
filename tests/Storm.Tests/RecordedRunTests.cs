using System.Globalization;
using GalileoTools.Markov;

namespace GalileoTools.Storm.Tests;

/// <summary>Holds the model of Storm to what Storm 1.14 did on random trees, among them all of 1,776 on which it went wrong.</summary>
public sealed class RecordedRunTests
{
    private static readonly List<Run> Runs =
    [
        .. File.ReadLines(Places.InRoot("tests/Storm.Tests/storm-runs.tsv")).Where(line => line[0] != '#').Select(line => line.Split('\t'))
            .Select(row => new Run(row[0] == "right", (int)Number(row[1]), [Number(row[2]), Number(row[3])], row[4])),
    ];

    [Fact]
    public void WarnsWhereverStormWentWrong()
    {
        var bad = Runs.FindAll(run => !run.IsRight);

        Assert.Equal(59, bad.Count);
        Assert.All(bad, run => Assert.NotEmpty(StormHazards.Find(run.Tree, Budget.Default)));
    }

    /// <summary>A top event that is a spare is not rehearsed, since Storm may recurse without end.</summary>
    [Fact]
    public void WarnsNowhereElseAndCountsTheSameStates()
    {
        var right = Runs.FindAll(run => run.IsRight && !run.Tree.Users[run.Tree.Top].Any(user => run.Tree[user].Kind is ElementKind.Spare));

        Assert.InRange(right.Count, 68, 73);
        Assert.All(right, run =>
        {
            Assert.Empty(StormHazards.Find(run.Tree, Budget.Default));
            Assert.Equal(run.States, StormStates.Of(run.Tree, 100_000, Budget.Default)?.Count);
        });
    }

    [Fact]
    public void MendingLeavesNoWarningAndKeepsBothBounds()
    {
        Assert.Equal(132, Runs.Count);
        Assert.All(Runs, run =>
        {
            var mended = new Mending(tree => tree, Budget.Default).Of(run.Tree);
            var chain = ChainBuilder.Build(mended.Tree, Budget.Default);

            Assert.DoesNotContain(mended.Warnings, StormHazards.IsHazard);
            Assert.Equal(run.Mttf[0], Expectation.TimeToFailure(chain, false).Mean, 1e-9);
            Assert.Equal(run.Mttf[1], Expectation.TimeToFailure(chain, true).Mean, 1e-9);
        });
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Run(bool IsRight, int States, double[] Mttf, string Text)
    {
        public FaultTree Tree { get; } = Trees.Parse(Text);

        public override string ToString() => Text;
    }
}
