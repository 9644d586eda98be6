namespace GalileoTools.Prover.Tests;

public sealed class ExactFormTests
{
    private static ExactWork Work => new(Budget.Default, "test");

    [Fact]
    public void TheLaterOfTwoEventsHasThreeStages()
    {
        // exp(-t) + exp(-2t) - exp(-3t): the first stage always goes on, the second with probability 1/3.
        var survival = new ExponentialPolynomial(new() { [1] = [1], [2] = [1], [3] = [-1] }, 1);

        Assert.Equal([1, 1, new Rational(1, 3), 0], survival.Over([3, 2, 1], Work).Survivors.AsEnumerable());
    }

    [Fact]
    public void RepeatedRatesGivePowersOfTime()
    {
        // Three stages of rate 1/2, after which a quarter never fails: 1/4 + 3/4 (1 + t/2 + t^2/8) exp(-t/2).
        var half = new Rational(1, 2);
        var expected = new ExponentialPolynomial(new() { [0] = [8], [half] = [24, 12, 3] }, 32);
        var survival = new CoxianForm([half, half, half], [1, 1, 1, new Rational(1, 4)]).ToPolynomial(Work);

        Assert.True(survival.Plus(expected, -1).IsZero);
        Assert.False(survival.Plus(expected, 1).IsZero);
    }

    [Fact]
    public void AValueHasAllItsDigitsThoughTheTermsCancel()
    {
        // (1 - exp(-t))^2 = t^2 - t^3 + 7/12 t^4 - ...
        var time = ((Rational)10).Pow(-20);
        var failure = new ExponentialPolynomial(new() { [0] = [1], [1] = [-2], [2] = [1] }, 1).At(time, 400, Work);

        Assert.Equal(7.0 / 12, ((failure - time.Pow(2) + time.Pow(3)) / time.Pow(4)).ToDouble(), 1e-15);
    }
}
