namespace GalileoTools.Markov;

internal enum Status
{
    /// <summary>Can no longer bear on what is observed, so it is not tracked.</summary>
    Forgotten,

    /// <summary>Not decided yet. A dependency waits for its trigger, and a spare module is dormant.</summary>
    Working,

    /// <summary>Has failed for good. A dependency is pending, and a spare module is active.</summary>
    Failed,

    /// <summary>Will never fail. A dependency or restriction has no more effect.</summary>
    Failsafe,
}

/// <summary>The state of one <see cref="Part"/> in one integer: its status, whether a spare gate has claimed it, and a counter.</summary>
/// <remarks>The counter is the place of the input that a spare gate uses, the phase of an Erlang event, or the state of a module's chain.</remarks>
internal static class Cell
{
    public const int Claimed = 4;
    public const int CounterShift = 3;

    public static Status StatusOf(int cell) => (Status)(cell & 3);

    public static bool IsWorking(int cell) => StatusOf(cell) is Status.Working;

    public static bool IsFailed(int cell) => StatusOf(cell) is Status.Failed;

    /// <summary>Whether a spare gate could claim the part. One that can never fail can still be claimed.</summary>
    public static bool IsFree(int cell) => (cell & (Claimed | 1)) == 1;

    public static int CounterOf(int cell) => cell >> CounterShift;

    public static int WithCounter(int cell, int counter) => (cell & ((1 << CounterShift) - 1)) | (counter << CounterShift);

    public static int Decided(int cell, Status status) => (status is Status.Failsafe ? cell & Claimed : 0) | (int)status;
}
