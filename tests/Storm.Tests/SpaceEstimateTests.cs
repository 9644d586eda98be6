namespace GalileoTools.Storm.Tests;

public sealed class SpaceEstimateTests
{
    private const string Pairs = "L and A B; R and C D; A lambda=1; B lambda=2; ";

    /// <summary>A pair of different events works in three states, and is left by four moves in all.</summary>
    [Theory]
    [InlineData("T or L R; " + Pairs + "C lambda=3; D lambda=4;", 3 * 3, 2 * 3 * 4)]
    [InlineData("T and L R; " + Pairs + "C lambda=3; D lambda=4;", (4 * 4) - 1, 2 * 4 * 4)]
    [InlineData("T or L R; " + Pairs + "C lambda=1; D lambda=2;", 3 * 4 / 2, 16)]
    [InlineData("T por L R; " + Pairs + "C lambda=3; D lambda=4;", (3 * 3) + 1, 2 * 3 * 4)]
    [InlineData("T and A B; A lambda=1 phases=1000000; B lambda=2;", 2_000_001, 3_000_001)]
    public void CountsIndependentModulesWithoutBuildingThem(string statements, double states, double moves)
    {
        var space = Estimate(Trees.Parse($"toplevel T; {statements}"));

        Assert.Equal(states, space.States, 1e-6);
        Assert.Equal(moves, space.Moves, 1e-6);
    }

    /// <summary>The counts are Storm's, less the failed state.</summary>
    [Theory]
    [InlineData("three-trains.dft", 2_023)]
    [InlineData("slower-small.dft", 4_494)]
    [InlineData("slower-large.dft", 18_144)]
    public void MatchesStormOnIdenticalTrains(string file, double states) =>
        Assert.Equal(states, Estimate(Trees.Load(Places.InRoot($"tests/Storm.Tests/trees/{file}"))).States, states / 100);

    private static Space Estimate(FaultTree tree) => new SpaceEstimate(Budget.Default).Of(tree, new Dictionary<string, Space>());
}
