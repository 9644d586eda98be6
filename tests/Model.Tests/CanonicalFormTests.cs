namespace GalileoTools.Model.Tests;

public class CanonicalFormTests
{
    private const string Events = "a lambda=1 dorm=1; b lambda=2 dorm=1; c lambda=3 dorm=1;";

    [Fact]
    public void IgnoresNamesAndTheOrderOfLinesAndOfCommutativeInputs()
    {
        var random = new Random(1);
        foreach (var (text, tree) in TangledTrees.Valid(300).AtLeast(220))
        {
            var order = Enumerable.Range(0, tree.Count).OrderBy(_ => random.Next()).ToList();
            var moved = tree.Subtree(order, tree.Top);
            var shuffled = moved.With([.. moved.Elements.Select((element, index) => element with { Name = $"n{index}", Inputs = Shuffle(element) })], moved.Top);
            Assert.True(CanonicalForm.Of(tree).Key == CanonicalForm.Of(shuffled).Key, text);
        }

        ImmutableArray<int> Shuffle(Element element) => element.Kind switch
        {
            ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Mutex => [.. element.Inputs.Reverse()],
            ElementKind.Por or ElementKind.Dependency => [element.Inputs[0], .. element.Inputs.Skip(1).Reverse()],
            _ => element.Inputs,
        };
    }

    [Theory]
    [InlineData("t pand a b c;", "t pand a c b;")]
    [InlineData("t por a b c;", "t por b a c;")]
    [InlineData("t 2of3 a b c;", "t 1of3 a b c;")]
    [InlineData("t vot2 a a b c;", "t vot2 a b b c;")]
    [InlineData("t and a b c; d fdep a b;", "t and a b c; d fdep b a;")]
    [InlineData("t and a b c; d pdep=0.5 a b;", "t and a b c; d pdep=0.4 a b;")]
    [InlineData("t and a b c; s seq a b;", "t and a b c; s seq b a;")]
    [InlineData("t and a b; u or a c;", "u and a b; t or a c;")]
    [InlineData("t and x y; x or a b; y or a c; d lambda=1 dorm=1;", "t and x y; x or a b; y or d c; d lambda=1 dorm=1;")]
    [InlineData("t wsp a d; d lambda=1 dorm=0;", "t wsp a d; d lambda=1 dorm=0.5;")]
    public void TellsUnlikeTreesApart(string first, string second) => Assert.NotEqual(Key(first), Key(second));

    [Fact]
    public void TellsOneRingFromTwo()
    {
        // Colour refinement alone sees no difference: every event is in two pairs.
        Assert.NotEqual(Key(Pairs("01 12 23 34 45 50")), Key(Pairs("01 12 20 34 45 53")));
        Assert.Equal(Key(Pairs("01 12 23 34 45 50")), Key(Pairs("02 51 24 30 41 35")));

        static string Pairs(string pairs) =>
            $"t or {string.Join(' ', pairs.Split(' ').Select(pair => $"g{pair}"))};"
            + string.Concat(pairs.Split(' ').Select((pair, index) => $"g{pair} and e{pair[0]} e{pair[1]}; e{index} lambda=1 dorm=1;"));
    }

    private static string Key(string gates) => CanonicalForm.Of(Trees.Parse($"toplevel t; {gates} {Events}")).Key;
}
