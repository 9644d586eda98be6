namespace GalileoTools.Analysis.Static;

/// <summary>The probabilities of failure and of survival. Both are kept, since one minus a number near 1 has lost its digits.</summary>
internal readonly record struct Chance(double Failure, double Survival)
{
    public static Chance Never => new(0, 1);

    public static Chance Certain => new(1, 0);

    /// <summary>The chance of the opposite event.</summary>
    public Chance Not => new(Survival, Failure);

    public static Chance operator +(Chance a, Chance b) => new(a.Failure + b.Failure, a.Survival + b.Survival);

    /// <summary>The part of an event's chance that falls to one case of that weight.</summary>
    public static Chance operator *(double weight, Chance chance) => new(weight * chance.Failure, weight * chance.Survival);

    /// <summary>The chance of an edge or literal, given this chance of its node: an odd one is the opposite event.</summary>
    public Chance Signed(int edge) => (edge & 1) == 0 ? this : Not;

    /// <summary>The chance of what is one event if this one has failed, and else another, both independent of this one.</summary>
    public Chance Select(Chance failed, Chance working) =>
        new((Failure * failed.Failure) + (Survival * working.Failure), (Failure * failed.Survival) + (Survival * working.Survival));

    // The generated text would follow Not for ever.
    public override string ToString() => (Failure, Survival).ToString();
}
