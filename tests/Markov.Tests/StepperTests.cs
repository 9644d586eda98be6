using GalileoTools.Parser;

namespace GalileoTools.Markov.Tests;

public class StepperTests
{
    private const string Events = "a lambda=1 dorm=0.5; b lambda=2 dorm=0.5; c lambda=3 dorm=0; d lambda=4 dorm=0.25;";

    [Theory]
    [InlineData("t pand a b;", "a b", true)]
    [InlineData("t pand a b;", "b a", false)]
    [InlineData("t pand x y; x or a c; y or b c;", "c", true)]
    [InlineData("t por a b;", "a", true)]
    [InlineData("t por a b;", "b a", false)]
    [InlineData("t vot2 a a b;", "a", true)]
    [InlineData("t wsp a c; u wsp b c;", "a", false)]
    [InlineData("t wsp a c; u wsp b c;", "b a", true)]
    [InlineData("t pand a b; f fdep b a;", "b", false)]
    [InlineData("t pand b a; f fdep b a;", "b", true)]
    [InlineData("t xor a b;", "a", true)]
    [InlineData("t xor a b;", "a b", false)]
    [InlineData("t iff a b;", "", true)]
    public void FollowsAnOrderOfFailures(string gates, string order, bool fails) => Assert.Equal(fails, Run(Tree(gates), order, (stepper, state) => stepper.TopHasFailed(state)));

    [Fact]
    public void SimultaneousDependentsTieWithTheirTrigger() =>
        Assert.True(Run(Tree("t pand a b c; f fdep c b; g fdep b a;", simultaneous: true), "c", (stepper, state) => stepper.TopHasFailed(state)));

    [Fact]
    public void SimultaneousDependentsThatTieForASpareAreRefused()
    {
        var tree = Tree("t pand x y; x wsp a c; y wsp b c; f fdep d a b;");
        var refusal = Assert.Throws<RefusalException>(() => Run(new FaultTree(tree.Elements, tree.Top, simultaneousDependencies: true), "d", (_, _) => 0));
        Assert.Contains("\"y\"", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "1")]
    [InlineData("b", "1")]
    [InlineData("b a", "4")]
    [InlineData("a b", "4")]
    public void ANestedSpareWakesOnlyWithItsGate(string order, string rate)
    {
        var tree = Tree("t wsp a u; u wsp b d;");
        Assert.Equal(rate, Run(tree, order, (stepper, state) => stepper.Rate(state, tree.IndexOf("d"))!.ToString()));
    }

    [Theory]
    [InlineData("t and a b; s seq a b;", "", "b")]
    [InlineData("t and a b; m mutex a b;", "a", "b")]
    [InlineData("t and x c; x and a b; s seq c x;", "a", "b")]
    public void RestrictionsForbidFailures(string gates, string order, string forbidden)
    {
        var tree = Tree(gates);
        Assert.Null(Run(tree, order, (stepper, state) => stepper.Fail(state, tree.IndexOf(forbidden))));
    }

    [Fact]
    public void OneCoinDecidesForAllDependents()
    {
        var tree = Tree("t and a b; p pdep=0.3 c a b;");
        var stepper = new Stepper(tree);
        var toss = Assert.Single(stepper.Pending(stepper.Fail(stepper.Initial, tree.IndexOf("c"))!));
        Assert.Equal(("0.3", 2, 0), (toss.Probability.ToString(), stepper.Pending(toss.Hit).Count, stepper.Pending(toss.Miss!).Count));
    }

    private static FaultTree Tree(string gates, bool simultaneous = false) =>
        Trees.Parse($"toplevel t; {gates} {Events}", new ReadOptions { SimultaneousDependencies = simultaneous });

    /// <summary>Fails the events in turn, each followed by its dependents, and asks about the last state.</summary>
    private static T Run<T>(FaultTree tree, string order, Func<Stepper, TreeState, T> question)
    {
        var stepper = new Stepper(tree);
        var state = stepper.Initial;
        foreach (var name in order.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            state = stepper.Fail(state, tree.IndexOf(name)) ?? state;
            while (stepper.Pending(state) is [var firing, ..])
            {
                state = firing.Hit;
            }
        }

        return question(stepper, state);
    }
}
