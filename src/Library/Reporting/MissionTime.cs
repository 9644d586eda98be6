namespace GalileoTools.Library;

internal static class MissionTime
{
    /// <summary>
    /// A time on the tree's own scale, for a user who gave none: the largest power of ten within which at most about one basic event fails.
    /// It is 1 where no event has a known rate.
    /// </summary>
    public static double Suggest(FaultTree tree)
    {
        var rate = tree.Elements.Sum(element => element.Distribution switch
        {
            Distribution.Exponential { Rate.IsConstant: true } each => each.Rate.ToDouble(),
            Distribution.Erlang { Rate.IsConstant: true } each => each.Rate.ToDouble() / each.Phases,
            Distribution.Weibull { Scale.IsConstant: true } each => 1 / each.Scale.ToDouble(),
            Distribution.LogNormal { Mean.IsConstant: true } each => Math.Exp(-each.Mean.ToDouble()),
            _ => 0,
        });
        var exponent = rate > 0 ? (int)Math.Clamp(Math.Floor(1e-9 - Math.Log10(rate)), -100, 100) : 0;
        return double.Parse(FormattableString.Invariant($"1e{exponent}"), CultureInfo.InvariantCulture);
    }
}
