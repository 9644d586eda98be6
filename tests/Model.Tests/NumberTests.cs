using System.Globalization;
using System.Numerics;
using CsCheck;

namespace GalileoTools.Model.Tests;

public class NumberTests
{
    [Theory]
    [InlineData(".5", "0.5")]
    [InlineData("5.", "5")]
    [InlineData("1E-3", "0.001")]
    [InlineData("1.0e-7", "1e-7")]
    [InlineData("12.5e-9", "1.25e-8")]
    [InlineData("-2.50", "-2.5")]
    [InlineData("2/6", "1/3")]
    [InlineData("1/8", "0.125")]
    [InlineData("0.0", "0")]
    [InlineData("3e2", "300")]
    public void ANumberIsWrittenExactly(string text, string written) => Assert.Equal(written, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1,5")]
    [InlineData("1/0")]
    [InlineData("1.2.3")]
    [InlineData("1e")]
    [InlineData("1e999999999")]
    [InlineData("NaN")]
    public void OtherTextIsNoNumber(string text) => Assert.False(DecimalText.TryParse(text, out _));

    [Fact]
    public void DecimalsAddExactly() => Assert.Equal("0.3", (Rational.Parse("0.1") + Rational.Parse("0.2")).ToString());

    [Theory]
    [InlineData("2/3", 3, "0.667")]
    [InlineData("-1000/3", 2, "-330")]
    [InlineData("0.09996", 3, "0.1")]
    [InlineData("1000", 1, "1000")]
    public void RoundingKeepsSignificantDigits(string text, int digits, string rounded) =>
        Assert.Equal(rounded, DecimalText.Round(Rational.Parse(text), digits).ToString());

    [Fact]
    public void AFractionOfHugePartsStillConverts() =>
        Assert.Equal(2.0 / 3, new Rational((2 * BigInteger.Pow(10, 400)) + 1, 3 * BigInteger.Pow(10, 400)).ToDouble(), 15);

    [Fact]
    public void ConversionAgreesWithTheRuntimesParser()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var text = $"{random.NextInt64()}e{random.Next(-200, 200)}";
            var expected = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.InRange(Rational.Parse(text).ToDouble(), Math.BitDecrement(expected), Math.BitIncrement(expected));
        }
    }

    [Fact]
    public void WrittenFractionsReadBack() =>
        Gen.Select(Gen.Long, Gen.Int[1, 5000]).Sample(
            (top, bottom) => Rational.Parse(new Rational(top, bottom).ToString()) == new Rational(top, bottom), seed: "0000000000001", iter: 1000, threads: 1);

    [Fact]
    public void ExpressionsHaveOneForm()
    {
        var (x, y) = (Quantity.Parameter("x"), Quantity.Parameter("y"));
        Assert.Equal((x * x) - (y * y), (x + y) * (x - y));
        Assert.Equal("1+2*x", (x + 1 + x).ToString());
        Assert.Equal(2, ((x + x) / x).Value);
        Assert.Equal("(3)/(1+y)", (x / (y + 1)).Substitute(new Dictionary<string, Rational> { ["x"] = 3 }).ToString());
    }

    [Fact]
    public void AValueThatMakesARateNegativeIsRefused()
    {
        var tree = new FaultTree([Element.Event("A", new Distribution.Exponential(1 - Quantity.Parameter("x")))], 0, ["x"]);
        var refusal = Assert.Throws<RefusalException>(() => ParameterValues.Assign(tree, new Dictionary<string, Rational> { ["x"] = 2 }));
        Assert.Contains("\"A\" has a negative rate", refusal.Message);
    }

    [Fact]
    public void RoundingAStageKeepsItsTotal()
    {
        var exit = new Rational(1, BigInteger.Pow(3, 40));
        Element[] events = [Element.Event("e", new Distribution.Exponential(exit)), Element.Event("c", new Distribution.Exponential(2 - exit))];
        var rounded = StageRounding.Apply(new FaultTree([.. events, new Element("P", ElementKind.Por, [0, 1])], 2));
        Assert.Equal(
            ["8.2252633399699591e-20", "1.999999999999999999917747366600300409"],
            rounded.Elements.Take(2).Select(element => ((Distribution.Exponential)element.Distribution).Rate.ToString()));
    }
}
