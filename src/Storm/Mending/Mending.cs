namespace GalileoTools.Storm;

/// <summary>A tree of the same meaning for Storm, and what Storm may still get wrong on it.</summary>
/// <param name="Tree">The tree.</param>
/// <param name="Warnings">The hazards that are left, and notices.</param>
/// <param name="IsRespelled">Whether more has changed than the order of dependencies and the length of SEQs.</param>
internal sealed record Mended(FaultTree Tree, IReadOnlyList<Diagnostic> Warnings, bool IsRespelled = false);

/// <summary>Respells a tree until Storm's default options are right on it. It changes nothing more in a tree on which they are.</summary>
/// <param name="inWrittenOrder">Lists a tree's elements as the format will, since Storm's faults depend on that.</param>
/// <param name="budget">Stops the work.</param>
internal sealed class Mending(Func<FaultTree, FaultTree> inWrittenOrder, Budget budget)
{
    private const int MostStepRounds = 5;
    private const int MostFoldRounds = 24;

    /// <summary>The names that, like the top event, must keep their time to failure.</summary>
    public IReadOnlySet<string> Kept { get; init; } = new HashSet<string>();

    public Mended Of(FaultTree tree)
    {
        tree = Tidying.WithPairedSequences(tree);
        if (Loader.Obstacle(tree) is not null)
        {
            return new Mended(Tidying.WithOrderedDependencies(tree), []);
        }

        var first = Surveyed(tree);
        var last = WithRightFolds(WithRightSteps(WithRightFolds(first)));
        var notice = first.Survey is { } before && last.Tree != first.Tree ? StormHazards.MendedFolds(before) : [];
        var isRespelled = last.Tree != first.Tree || first.Tree.Count > tree.Count;
        return new Mended(last.Tree, [.. notice, .. StormHazards.Of(last.Survey, isMended: true)], isRespelled);
    }

    private Version Surveyed(FaultTree tree)
    {
        var ordered = Tidying.WithOrderedDependencies(tree);
        return new Version(ordered, Loader.Size(tree) > Loader.MostElements ? null : Survey.Of(inWrittenOrder(ordered), budget));
    }

    /// <summary>Removes as few shapes as make Storm right. Where the tree is too large to tell, it removes all.</summary>
    private Version WithRightSteps(Version start)
    {
        var current = start;
        for (var round = 0; round < MostStepRounds && current.Survey is { Outcome: not Outcome.Right } survey; round++)
        {
            var tree = current.Tree;
            var shapes = survey.Suspects.ToLookup(suspect => suspect.Shape);
            var singles = survey.Outcome is Outcome.Unknown ? [] : shapes.Select(shape => StepMending.Without(shape, tree, survey.Tree));
            if (singles.OfType<FaultTree>().Select(Surveyed).FirstOrDefault(single => single.Survey?.Outcome is Outcome.Right) is { } enough)
            {
                return enough;
            }

            // The relay mends no wrong value, so it comes last.
            var others = survey.Suspects.Where(suspect => suspect.Shape is not Shape.DecisiveRace);
            var next = StepMending.Without(others, tree, survey.Tree) ?? StepMending.Without(shapes[Shape.DecisiveRace], tree, survey.Tree);
            if (next is null)
            {
                return survey.Outcome is Outcome.Unknown ? current : start;
            }

            current = Surveyed(next);
        }

        return current.Survey?.Outcome is Outcome.Right or Outcome.Unknown ? current : start;
    }

    private Version WithRightFolds(Version start)
    {
        var current = start;
        for (var round = 0; round < MostFoldRounds && current.Survey is { Folding.Faults.Count: > 0 } survey; round++)
        {
            var mending = new FoldMending(current.Tree, survey, Kept);
            var mismatches = Mismatches(current);
            var gentle = new[] { mending.Aligned, mending.Gated, mending.Exposed }.Select(mend => mend()).OfType<FaultTree>().Select(Surveyed);
            if (mismatches > 0 && gentle.FirstOrDefault(version => Mismatches(version) < mismatches) is { } better)
            {
                current = better;
            }
            else if ((mismatches > 0 ? mending.Parted() : mending.Padded()) is { } next)
            {
                current = Surveyed(next);
            }
        }

        return current.Survey is { Folding.Faults.Count: 0 } ? current : start;

        static int Mismatches(Version version) =>
            version.Survey?.Folding.Faults.Count(fault => fault.Kind is not FoldFaultKind.Garbled) ?? int.MaxValue;
    }

    /// <param name="Tree">A spelling of the tree.</param>
    /// <param name="Survey">What Storm does with it, unless it is too large to follow.</param>
    private sealed record Version(FaultTree Tree, Survey? Survey);
}
