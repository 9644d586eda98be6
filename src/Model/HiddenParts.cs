namespace GalileoTools.Model;

/// <summary>The basic events whose meaning includes a dependency or a restriction that the tree does not list.</summary>
internal static class HiddenParts
{
    /// <summary>A <c>prob=</c> event that can fail. It is the dependent of one event that has failed from the start.</summary>
    public static bool FailsAtStart(this Element element) => element.Distribution is Distribution.Probability { Chance.IsZero: false };

    /// <summary>An Erlang event that can fail. It is the last input of a SEQ of its phases.</summary>
    public static bool HasPhases(this Element element) => element.Distribution is Distribution.Erlang { Rate.IsZero: false };
}
