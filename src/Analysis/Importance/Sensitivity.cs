using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Importance;

/// <summary>How something depends on an event: its chance given that the event has failed, and given that it has not.</summary>
/// <param name="IfFailed">Not a number if the event cannot have failed and is not independent of the rest.</param>
/// <param name="IfWorking">Likewise if it must have failed.</param>
/// <param name="Birnbaum">The difference of the two, which is kept apart because subtracting them may leave no digits.</param>
internal readonly record struct Sensitivity(Chance IfFailed, Chance IfWorking, double Birnbaum)
{
    /// <summary>An event's influence on itself.</summary>
    public static Sensitivity Itself => new(Chance.Certain, Chance.Never, 1);

    public static Sensitivity None(Chance chance) => new(chance, chance, 0);

    /// <summary>The chain rule: this is the influence of a module, and <paramref name="inner"/> that of an event on the module.</summary>
    public Sensitivity Through(Sensitivity inner) =>
        new(inner.IfFailed.Select(IfFailed, IfWorking), inner.IfWorking.Select(IfFailed, IfWorking), Birnbaum * inner.Birnbaum);
}
