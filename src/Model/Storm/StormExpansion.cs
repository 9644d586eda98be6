namespace GalileoTools.Model;

/// <summary>What Storm adds to a tree before it builds the state space.</summary>
internal static class StormExpansion
{
    /// <summary>A <c>prob=</c> event that can fail. Storm makes it a dependent of one failed event that all of them share.</summary>
    public static bool FailsAtStart(this Element element) => element.Distribution is Distribution.Probability { Chance.IsZero: false };

    /// <summary>An Erlang event that can fail. Storm makes it the last input of a SEQ.</summary>
    public static bool HasPhases(this Element element) => element.Distribution is Distribution.Erlang { Rate.IsZero: false };
}
