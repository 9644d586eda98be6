using System.Numerics;

namespace GalileoTools.Markov.Tests;

public class SolverTests
{
    /// <summary>Stages in a row have a closed form, which cancels too much for doubles and is summed here to 400 digits.</summary>
    [Theory]
    [InlineData("1 2 3", "1e-10 0.1 30 100")]
    [InlineData("1e-9 1e6", "1e-12 1e-6 1e-3 1 1e9 5e10")]
    [InlineData("1e6 1e-9 2e-9 3e-9 5e5", "1e-3 1 1e4 1e9 3e10")]
    [InlineData("1 1.000000001 0.999999999 1e4", "1e-6 0.1 1 50")]
    [InlineData("1e-6 2e-6 3e-6 4e-6 5e-6 1e3 1e-12 1e9", "1e3 1e6 1e9 1e13")]
    public void StagesMatchTheirClosedFormInBothTails(string rateList, string times)
    {
        var rates = rateList.Split(' ');
        var chain = Build($"toplevel t; t wsp {string.Join(' ', rates.Select((_, k) => $"e{k}"))}; {string.Concat(rates.Select((rate, k) => $"e{k} lambda={rate} dorm=0;"))}");
        var (forward, backward) = (new TransientSolver(chain, () => { }), new RaceSolver(chain, 1, greatest: true, () => { }));
        foreach (var time in times.Split(' ').Select(Rational.Parse))
        {
            var survival = Survival(Array.ConvertAll(rates, Rational.Parse), time);
            var masses = forward.At(time.ToDouble(), out var accuracy);
            AssertWithin(survival.ToDouble(), masses[0], accuracy, 2e-9);
            AssertWithin((1 - survival).ToDouble(), masses[1], accuracy, 2e-9);
            var (failure, backwardAccuracy) = backward.At(time.ToDouble());
            AssertWithin((1 - survival).ToDouble(), failure, backwardAccuracy, 1e-7);
        }
    }

    /// <summary>
    /// At an exponential time, one picks a slow single stage or a quick double one. The better pick changes with the time that is left,
    /// so the bounds are integrals of the pointwise least and greatest. A stage of rate 1e12 before them makes the chain stiff, and changes little.
    /// </summary>
    [Theory]
    [InlineData(0.01)]
    [InlineData(1)]
    [InlineData(6)]
    public void ChoicesDependOnTheTimeLeft(double time)
    {
        var lumping = new Lumping();
        var choice = lumping.Add(StateKind.Choice, 0, [new(Stage(1, MarkovChain.Failed), WeightTable.One), new(Stage(4, Stage(4, MarkovChain.Failed)), WeightTable.One)]);
        foreach (var (start, greatest) in from first in (int[])[Stage(2, choice), Stage(1_000_000_000_000, Stage(2, choice))] from side in (bool[])[false, true] select (first, side))
        {
            const int Steps = 400_000;
            var expected = Enumerable.Range(0, Steps).Select(step => (step + 0.5) * time / Steps).Sum(left =>
                2 * Math.Exp(-2 * (time - left)) * (greatest ? Math.Max(One(left), Two(left)) : Math.Min(One(left), Two(left))) * time / Steps);
            var (probability, accuracy) = new RaceSolver(lumping.Extract(start), 1, greatest, () => { }).At(time);
            AssertWithin(expected, probability, accuracy, 1e-7);
        }

        int Stage(long rate, int next) => lumping.Add(StateKind.Timed, 0, [new(next, lumping.Weights.Intern(rate))]);
        static double One(double t) => 1 - Math.Exp(-t);
        static double Two(double t) => 1 - (Math.Exp(-4 * t) * (1 + (4 * t)));
    }

    [Fact]
    public void AMeanIsInfiniteOnlyForTheChoicesThatMayNeverFail()
    {
        var chain = Build("toplevel t; t pand a b; f fdep s a b; s lambda=4 dorm=1; a lambda=0 dorm=1; b lambda=0 dorm=1;");
        Assert.Equal((0.25, double.PositiveInfinity), (Expectation.TimeToFailure(chain, greatest: false).Mean, Expectation.TimeToFailure(chain, greatest: true).Mean));
    }

    [Fact]
    public void RatesBeyondFloatingPointAreRefused() =>
        Assert.Throws<RefusalException>(() => new TransientSolver(Build("toplevel t; t pand a b; a lambda=1e-200 dorm=1; b lambda=1e-200 dorm=1;"), () => { }));

    private static MarkovChain Build(string text) => ChainBuilder.Build(Trees.Parse(text), Budget.Default);

    /// <summary>The stated error must hold, and be small.</summary>
    private static void AssertWithin(double expected, double actual, Accuracy accuracy, double relative)
    {
        Assert.InRange(Math.Abs(expected - actual), 0, accuracy.ErrorOf(actual));
        Assert.InRange(accuracy.ErrorOf(actual), 0, (relative * expected) + 1e-50);
    }

    private static Rational Survival(Rational[] rates, Rational time) => rates.Aggregate(Rational.Zero, (sum, rate) =>
        sum + rates.Where(other => other != rate).Aggregate(Decay(rate * time), (term, other) => term * other / (other - rate)));

    /// <summary>exp(-x) in fixed point.</summary>
    private static Rational Decay(Rational x)
    {
        if (x > 900)
        {
            return 0;
        }

        var one = BigInteger.Pow(10, 400);
        var sum = BigInteger.Zero;
        for (var (term, k) = (one, 1); !term.IsZero; term = term * x.Numerator / (x.Denominator * k++))
        {
            sum += term;
        }

        return new Rational(one, sum);
    }
}
