namespace GalileoTools.Cli;

/// <summary>The time limit of results that a picture or a report can do without, where the user gave no <c>--timeout</c>.</summary>
internal static class Patience
{
    public const int Seconds = 10;

    public static Budget OrPatience(this Budget budget) => budget.Deadline < long.MaxValue ? budget : budget.Within(TimeSpan.FromSeconds(Seconds));
}
