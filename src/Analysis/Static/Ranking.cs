namespace GalileoTools.Analysis.Static;

internal static class Ranking
{
    /// <summary>The value to about eleven digits, so that values which differ by rounding alone tie in a ranking.</summary>
    public static double Key(double value) =>
        double.IsFinite(value) ? BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x8000) & ~0xFFFFL) : value;
}
