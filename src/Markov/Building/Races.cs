namespace GalileoTools.Markov;

/// <summary>What to do where the order in which dependencies fire matters.</summary>
internal enum Races
{
    /// <summary>Leave the order open, for a best and a worst case.</summary>
    Open,

    /// <summary>Always fire the pending dependency that comes first in the file, and its dependents from left to right.</summary>
    First,
}
