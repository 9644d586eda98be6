namespace GalileoTools.Parser;

/// <summary>How a hint ends that describes the other tool's reading.</summary>
internal static class Hints
{
    public const string DftCalcReading = "--dialect dftcalc picks that reading";
    public const string StormReading = "--dialect storm picks that reading";
}
