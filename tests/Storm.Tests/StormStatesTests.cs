using System.Globalization;

namespace GalileoTools.Storm.Tests;

public class StormStatesTests
{
    [Theory]
    [InlineData("T and A B; A lambda=1; B lambda=2;", 4)]
    [InlineData("T and A B C; A lambda=1; B lambda=1; C lambda=1;", 4)]
    [InlineData("T and G C; G or A B; A lambda=1; B lambda=2; C lambda=3;", 4)]
    [InlineData("T and A B; F fdep C A; A lambda=1; B lambda=1; C lambda=3;", 5)]
    public void TwinsFoldAndWhatNoLongerMattersIsForgotten(string elements, int states) =>
        Assert.Equal(new StormStates(states, HasChoices: false), StormStates.Of(Parse(elements), 100, Budget.Default));

    [Fact]
    public void DependentsBelowAPriorityGateMakeChoices() =>
        Assert.True(StormStates.Of(Parse("T pand A B; F fdep C A B; A lambda=1; B lambda=1; C lambda=3;"), 100, Budget.Default)?.HasChoices);

    [Fact]
    public void CountingStopsAtTheLimit() => Assert.Null(StormStates.Of(Parse("T and A B; A lambda=1; B lambda=2;"), 3, Budget.Default));

    [FactNeeding("shared")]
    public void BenchmarksHaveTheStatesThatStormBuilt()
    {
        var rows = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Select(line => line.Split('\t'))
            .Where(row => row[0].StartsWith("benchmarks/", StringComparison.Ordinal) && row is [_, "solved", .., ""])
            .Select(row => (File: row[0], States: int.Parse(row[2], CultureInfo.InvariantCulture))).Where(row => row.States < 20_000).AtLeast(60);
        var misses = rows.Select(row => (row.File, row.States, Ours: StormStates.Of(Trees.Load(Places.InShared($"corpus/{row.File}")), 100_000, Budget.Default)?.Count))
            .Where(row => row.Ours != row.States);
        Assert.Equal("", string.Join('\n', misses));
    }

    private static FaultTree Parse(string elements) => Trees.Parse($"toplevel T;\n{elements.Replace("; ", ";\n", StringComparison.Ordinal)}");
}
