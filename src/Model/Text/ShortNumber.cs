namespace GalileoTools.Model;

/// <summary>Computed numbers as a table or a picture has room for them.</summary>
internal static class ShortNumber
{
    /// <summary>At most that many significant digits, as in <c>0.25</c>, <c>1200</c> or <c>3.5e-7</c>.</summary>
    public static string Of(double value, int digits = 4)
    {
        if (!double.IsFinite(value))
        {
            return value switch { > 0 => "∞", < 0 => "-∞", _ => "undefined" };
        }

        var scientific = value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        return Math.Abs(value) is 0 or (>= 1e-3 and < 1e6)
            ? double.Parse(scientific, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture)
            : scientific;
    }

    /// <summary>A ratio. One whose digits would hardly tell it from 1 is written by its excess over 1, as in <c>1+3.5e-7</c>.</summary>
    public static string Ratio(double value, double excess, int digits = 4) => excess != 0 && Math.Abs(excess) < Math.Pow(10, 2 - digits)
        ? $"1{(excess > 0 ? "+" : "")}{Of(excess, digits)}"
        : Of(value, digits);

    /// <summary>One number, or the best and the worst case where they differ in these digits.</summary>
    public static string Range(double min, double max, int digits = 4) =>
        Of(min, digits) == Of(max, digits) ? Of(max, digits) : $"{Of(min, digits)} – {Of(max, digits)}";
}
