using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>The ways in which a change moves a function, in one state of the other events or another.</summary>
[Flags]
internal enum Trend : byte
{
    None = 0,
    Rising = 1,
    Falling = 2,
    Both = Rising | Falling,
}

internal static class Trends
{
    public static Trend OfSign(int sign) => sign switch { > 0 => Trend.Rising, < 0 => Trend.Falling, _ => Trend.None };

    public static Trend TrendBetween(this Bdd bdd, int before, int after) =>
        (bdd.And(after, Bdd.Not(before)) == Bdd.False ? Trend.None : Trend.Rising)
        | (bdd.And(before, Bdd.Not(after)) == Bdd.False ? Trend.None : Trend.Falling);

    /// <summary>The trend in an event, from the trend in a module and the module's trend in the event.</summary>
    public static Trend Through(this Trend outer, Trend inner) => (outer, inner) switch
    {
        (Trend.None, _) or (_, Trend.None) => Trend.None,
        (Trend.Both, _) or (_, Trend.Both) => Trend.Both,
        _ => outer == inner ? Trend.Rising : Trend.Falling,
    };
}
