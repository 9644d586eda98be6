using GalileoTools.Analysis.Importance;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Tests;

public class DynamicImportanceTests
{
    private const double Time = 0.7;
    private const string Events = "a lambda=1 dorm=0; b lambda=2 dorm=0.5; c lambda=0.5 dorm=0; d lambda=1.5 dorm=1; e lambda=0.3 dorm=1;";

    [Theory]
    [InlineData("top pand a b;")]
    [InlineData("top por a b c;")]
    [InlineData("top wsp a b c;")]
    [InlineData("top and left right; left wsp a c; right wsp b c;")]
    [InlineData("top or standby both e; standby wsp a b; both pand c d;")]
    [InlineData("top 2of3 first second e; first pand a b; second or b c;")]
    [InlineData("top and standby e; standby csp a group; group or b c;")]
    [InlineData("top pand d e; link fdep a d;")]
    [InlineData("top or both a; both pand d e; link fdep b d;")]
    [InlineData("top wsp d b; link pdep=0.4 a d;")]
    [InlineData("top wsp d b; link fdep e d b;")]
    [InlineData("top and standby e; standby wsp a b c; link fdep d a b c;")]
    [InlineData("top and b c; order seq a b;")]
    [InlineData("top or a b; apart mutex b c;")]
    [InlineData("top wsp a c; thief wsp b c;")]
    [InlineData("top xor both e; both pand a b;")]
    [InlineData("top and d e; link fdep a d; back fdep d e;")]
    public void MeasuresMatchTheFullChain(string gates)
    {
        var tree = Trees.Parse($"toplevel top; {gates} {Events}");
        var outcomes = Outcomes(tree);
        var top = outcomes.Where(each => each.TopFailed).Sum(each => each.Mass);
        foreach (var measures in TreeImportance.Of(tree, Time, Budget.Default).Events.AtLeast(5))
        {
            var given = outcomes.ToLookup(each => ((each.Own >> measures.Element) & 1) == 1);
            var (ifFailed, ifWorking) = (Conditional(given[true]), Conditional(given[false]));
            Assert.Equal(ifFailed - ifWorking, measures.Birnbaum, 1e-8);
            Assert.Equal((top - ifWorking) / top, measures.FussellVesely, 1e-8);
            Assert.Equal(ifFailed / top, measures.Raw, 1e-8);
            Assert.Equal(ifWorking / top, 1 / measures.Rrw, 1e-8);
        }

        static double Conditional(IEnumerable<(bool TopFailed, int Own, double Mass)> part) =>
            part.Where(each => each.TopFailed).Sum(each => each.Mass) / part.Sum(each => each.Mass);
    }

    [Fact]
    public void AColdSpareThatHasFailedImpliesTheTopEvent()
    {
        var tree = Trees.Parse("toplevel top; top csp a b; a lambda=1e-12; b lambda=1e-12 dorm=0;");
        var spare = TreeImportance.Of(tree, 1, Budget.Default).Events[0];
        Assert.Equal(("b", 1, double.PositiveInfinity), (tree[spare.Element].Name, spare.Birnbaum, spare.Rrw));
        Assert.Equal(1, spare.Raw * 0.5e-24, 1e-8);
    }

    [Fact]
    public void ATriggerWaitsForTheLastPhaseOfAnErlangDependent()
    {
        // Given no failure of its own, x has failed if it is in its second phase and the trigger has failed.
        var tree = Trees.Parse("toplevel x; x lambda=1 phases=2; t prob=0.25; link fdep t x;");
        var (first, second) = (Math.Exp(-1), Math.Exp(-1));
        var x = TreeImportance.Of(tree, 1, Budget.Default).Events.Single(each => tree[each.Element].Name == "x");
        Assert.Equal(1 - first - second, x.Probability, 1e-9);
        Assert.Equal(1 - (0.25 * second / (first + second)), x.Birnbaum, 1e-9);
    }

    [Fact]
    public void AnEventThatCannotFailByItselfHasNoAchievementWorth()
    {
        var tree = Trees.Parse("toplevel top; top pand x b; x lambda=0; a lambda=1; b lambda=1; link fdep a x;");
        var x = TreeImportance.Of(tree, 1, Budget.Default).Events[^1];
        Assert.Equal(("x", double.NaN, double.NaN, 0), (tree[x.Element].Name, x.Birnbaum, x.Raw, x.FussellVesely));
        Assert.Equal(1, x.Rrw, 1e-9);
    }

    [Fact]
    public void ARaceIsRefused()
    {
        var tree = Trees.Parse($"toplevel top; top pand d e; link fdep a d e; {Events}");
        Assert.Contains("race", Assert.Throws<RefusalException>(() => TreeImportance.Of(tree, Time, Budget.Default)).Message, StringComparison.Ordinal);
    }

    /// <summary>Uniformisation over all states, with a bit for each event whose own lifetime has ended.</summary>
    private static List<(bool TopFailed, int Own, double Mass)> Outcomes(FaultTree tree)
    {
        const double Pace = 6;
        var (stepper, outcomes) = (new Stepper(tree), new List<(bool, int, double)>());
        var (masses, poisson) = (new Dictionary<(TreeState State, int Own), double> { [(stepper.Initial, 0)] = 1 }, Math.Exp(-Pace * Time));
        for (var jumps = 0; jumps < 30; poisson *= Pace * Time / ++jumps)
        {
            outcomes.AddRange(masses.Select(each => (stepper.TopHasFailed(each.Key.State), each.Key.Own, each.Value * poisson)));
            masses = masses.SelectMany(each => Jumps(each.Key.State, each.Key.Own, each.Value))
                .AggregateBy(each => each.Item1, 0.0, (sum, each) => sum + each.Item2).ToDictionary();
        }

        return outcomes;

        List<((TreeState, int), double)> Jumps(TreeState state, int own, double mass)
        {
            List<((TreeState, int), double)> jumps = [];
            foreach (var element in Enumerable.Range(0, tree.Count).Where(element => tree[element].IsBasicEvent && ((own >> element) & 1) == 0))
            {
                var isForced = stepper.HasFailed(state, element);
                var rate = ((Distribution.Exponential)tree[element].Distribution)
                    .Rate.ToDouble() * (isForced || stepper.IsActive(state, element) ? 1 : tree[element].Dormancy.ToDouble());
                if ((isForced ? state : stepper.Fail(state, element)) is { } next)
                {
                    jumps.AddRange(Settled(next, mass * rate / Pace).Select(each => ((each.State, own | (1 << element)), each.Mass)));
                }
            }

            return [.. jumps, ((state, own), mass - jumps.Sum(each => each.Item2))];
        }

        IEnumerable<(TreeState State, double Mass)> Settled(TreeState state, double mass) => stepper.Pending(state) is [var firing, ..]
            ? [.. Settled(firing.Hit, mass * firing.Probability.ToDouble()), .. firing.Miss is { } miss
                ? Settled(miss, mass * (1 - firing.Probability.ToDouble()))
                : []]
            : [(state, mass)];
    }
}
