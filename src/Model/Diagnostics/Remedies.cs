namespace GalileoTools.Model;

/// <summary>The parts of the model's messages that depend on how the user drives the program.</summary>
/// <param name="MoreTime">How to get more time.</param>
/// <param name="MoreStates">How to allow more states.</param>
/// <param name="GivenValues">What the values given to parameters are called.</param>
/// <param name="SetParameter">How to give a value to the parameter of that name.</param>
internal sealed record Remedies(string MoreTime, string MoreStates, string GivenValues, Func<string, string> SetParameter)
{
    /// <summary>Worded for a user of the library. A program with an interface of its own replaces them once, when it starts.</summary>
    public static Remedies Current { get; set; } =
        new("give the budget more time", "raise the budget's MaxStates", "the given values", _ => "give it one with SetParameter");
}
