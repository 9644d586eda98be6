namespace GalileoTools.Prover.Tests;

/// <summary>Pairs that are decided without the chain of the whole.</summary>
public sealed class DecompositionTests
{
    // Each train has a part that fails after stages of rates 4, 3, 2 and 1, spelled in two ways.
    private const string Together = "m# and q# r# x# y#; q#=1; r#=1; x#=1; y#=1";
    private const string InTurn = "m# wsp q# r# x# y#; q#=4; r#=3@0; x#=2@0; y#=1@0";

    /// <summary>Mode a has a quarter of the rate 4. So it is the AND of a delay of that rate and a coin.</summary>
    [Theory]
    [InlineData("s# mutex a# b#; b#=3", "equivalent")]
    [InlineData("s# mutex b# a# c#; b#=1; c#=2", "equivalent")]
    [InlineData("s# mutex b# a# c#; b#=1; c#=2.01", "different")]
    public void AFailureModeIsADelayAndACoin(string mutex, string verdict)
    {
        var top = $"t vot3 {Each("a#", " ")}";

        Assert.Equal(verdict, Check($"{top}; {Each($"a#=1; {mutex}")}", $"{top}; {Each("a# and d# c#; d#=4; c# prob=0.25")}"));
    }

    /// <summary>Both modes of one component never fail together, and the first of them fails at the sum of their rates.</summary>
    [Theory]
    [InlineData("t or g h; g and a b; h and a x; s mutex a b; a=1; b=2; x=5", "t and d c x; d=3; c prob=1/3; x=5")]
    [InlineData("t or g h; g and a x; h and b y; s mutex a b; a=1; b=3; x=5; y=5", "t and d x; d=4; x=5")]
    public void TheModesOfOneComponentMayLieInDifferentGates(string modes, string plain) => Assert.Equal("equivalent", Check(modes, plain));

    /// <summary>The exits of a row of stages are inputs of the train's own OR. The parts are the two rows and the three events of the spare gates.</summary>
    [Fact]
    public void EachRowIsFoundAmongTheInputsOfItsOr()
    {
        const string Trains = "t and g0 g1; w0 wsp a0 s; w1 wsp a1 s; a0=1; a1=1; s=1@0";
        var stages = Enumerable.Range(1, 64).ToList();
        var row = $"g# or e#_65 {string.Join(' ', stages.Select(k => $"p#_{k}"))} w#; e#_65=1; " + string.Join("; ", stages.Select(k =>
            $"p#_{k} por e#_{k} c#_{k}; e#_{k}=1; c#_{k}=1; x#_{k} seq c#_{k} e#_{k + 1}" + (k < 64 ? $"; y#_{k} seq c#_{k} c#_{k + 1}" : "")));

        var law = new LawDecomposition(new LawTable(), SharedMethods.Default, Budget.Default).Of(Pairs.Tree($"{Trains}; {Each(row, count: 2)}"));

        Assert.Equal(5, law.Parts.Length);
    }

    /// <summary>An FDEP is an OR to a PAND whose other input is independent of the trigger, but not if the trigger is that other input.</summary>
    [Theory]
    [InlineData("v#", 3, 150, "equivalent")]
    [InlineData("c", 1, 100_000, "different")]
    public void PartsAreClocksWhileTheGatesAboveThemAreCompared(string second, int count, int maxStates, string verdict)
    {
        var trains = $"t and {Each("g#", " ", count)}; c=0.5; {Each($"g# or m# p#; p# pand d# {second}; v#=3", count: count)}";

        Assert.Equal(verdict, Check(
            $"{trains}; {Each($"d#=1; f# fdep c d#; {Together}", count: count)}", $"{trains}; {Each($"d# or u# c; u#=1; {InTurn}", count: count)}", maxStates));
    }

    private static string Each(string pattern, string separator = "; ", int count = 6) =>
        string.Join(separator, Enumerable.Range(0, count).Select(number => pattern.Replace("#", $"{number}", StringComparison.Ordinal)));

    private static string Check(string first, string second, int maxStates = 100_000) =>
        Equivalence.Check(Pairs.Tree(first), Pairs.Tree(second), EquivalenceOptions.Exact, Budget.Default with { MaxStates = maxStates }).Word;
}
