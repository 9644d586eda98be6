using static System.FormattableString;

namespace GalileoTools.Prover.Tests;

/// <summary>Modules whose chain, or whose exact distribution from that chain, is out of reach.</summary>
public sealed class LargeModuleTests
{
    [Theory]
    [InlineData("t por x y; x=4; y=2", true)]
    [InlineData("t por x y; x=3; y=3", false)]
    public void AFailureModeComesFirstInProportionToItsRate(string other, bool areEqual) =>
        Assert.Equal(areEqual ? VerdictKind.Equivalent : VerdictKind.Different, Pairs.Check("t or a c; m mutex a b c; a=1; b=2; c=3", other).Kind);

    [Fact]
    public void TwoHarmlessModesAreOneAtTheSumOfTheirRates() => Compare(
        Switches(each => Invariant($"m{each} mutex a{each} b{each}; b{each}={each + 1}")),
        Switches(each => Invariant($"m{each} mutex a{each} b{each} c{each}; b{each}={each}; c{each}=1")),
        areEqual: true);

    /// <summary>Two delays in a row take as long in either order.</summary>
    [Theory]
    [InlineData("x=2; y=1@0", true)]
    [InlineData("x=2; y=3@0", false)]
    public void AutomataAreComparedAfterEqualPartsAreExchanged(string delays, bool areEqual) => Compare(
        Valves("x=1; y=2@0", each => Invariant($"p{each} pand d{each} v{each}; f{each} fdep s d{each}; d{each}=0")),
        Valves(delays, each => Invariant($"p{each} pand s v{each}")),
        areEqual);

    private static void Compare(string first, string second, bool areEqual)
    {
        var verdict = Equivalence.Check(Pairs.Tree(first), Pairs.Tree(second), EquivalenceOptions.Exact, Budget.Default with { MaxStates = 30_000 });
        Assert.True(areEqual == (verdict.Kind is VerdictKind.Equivalent), verdict.ToString());
    }

    /// <summary>Twenty switches, of which eight must stick in the mode a.</summary>
    private static string Switches(Func<int, string> modes) =>
        $"t vot8 {Each(20, " ", each => Invariant($"a{each}"))}; {Each(20, "; ", each => Invariant($"a{each}=1; {modes(each)}"))}";

    /// <summary>Each valve counts only if it fails after the monitor s. Every set of valves has another total rate.</summary>
    private static string Valves(string delays, Func<int, string> gates) =>
        $"t vot5 {Each(9, " ", each => Invariant($"p{each}"))}; s wsp x y; {delays}; {Each(9, "; ", each => Invariant($"v{each}={4 << each}; {gates(each)}"))}";

    private static string Each(int count, string separator, Func<int, string> spell) => string.Join(separator, Enumerable.Range(1, count).Select(spell));
}
