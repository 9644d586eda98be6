using GalileoTools.Storm;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>How many states Storm builds for a tree. They show the gain where a collapsed module adds elements.</summary>
/// <param name="Count">Null for more than the limit.</param>
/// <param name="Limit">Where counting stops.</param>
internal sealed record StateCount(int? Count, int Limit)
{
    private const int UsualLimit = 200_000;

    /// <summary>One state costs the square of the tree's size, and the clock is read only between states.</summary>
    private const int MostElements = 3_000;

    /// <summary>Just past the limit where there are more, which suffices for sorting.</summary>
    public int AtLeast => Count ?? Limit + 1;

    /// <summary>Null for a tree that Storm does not analyse, for a very large one, or if time runs out.</summary>
    public static StateCount? Of(Func<FaultTree> tree, Budget budget)
    {
        try
        {
            var limit = Math.Min(budget.MaxStates, UsualLimit);
            return tree() is { Count: <= MostElements } written ? new StateCount(StormStates.Of(written, limit, budget)?.Count, limit) : null;
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            return null;
        }
    }

    public override string ToString() => Count is null ? Invariant($"over {Limit:N0}") : Invariant($"{Count:N0}");
}
