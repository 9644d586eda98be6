namespace GalileoTools.Storm;

/// <summary>How Storm is run, and the choices that it leaves to chance.</summary>
internal sealed record StormSwitches
{
    public static StormSwitches Default { get; } = new();

    /// <summary>False for <c>-nosymred</c>.</summary>
    public bool Folds { get; init; } = true;

    /// <summary>False for <c>--disabledc</c>, under which Storm folds nothing either.</summary>
    public bool Forgets { get; init; } = true;

    /// <summary>Tries every order of all dependencies, which Storm has no switch for.</summary>
    public bool TriesAllOrders { get; init; }

    /// <summary>Settles gates of one height, and explores a state's events, from the last. In Storm that order depends on addresses.</summary>
    public bool IsReversed { get; init; }
}
