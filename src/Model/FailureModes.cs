namespace GalileoTools.Model;

/// <summary>How a basic event fails. That may include a dependency or a restriction that the tree does not list.</summary>
internal static class FailureModes
{
    /// <summary>A <c>prob=</c> event that can fail. It is the dependent of one event that has failed from the start.</summary>
    public static bool FailsAtStart(this Element element) => element.Distribution is Distribution.Probability { Chance.IsZero: false };

    /// <summary>An Erlang event that can fail. It is the last input of a SEQ of its phases.</summary>
    public static bool HasPhases(this Element element) => element.Distribution is Distribution.Erlang { Rate.IsZero: false };

    /// <summary>A basic event that can fail after a delay, so that its dormancy can matter.</summary>
    public static bool Ages(this Element element) =>
        element is { IsBasicEvent: true, Distribution: not Distribution.Probability and { NeverFails: false } };
}
