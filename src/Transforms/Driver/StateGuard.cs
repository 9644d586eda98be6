using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>Holds back rewrites that would leave Storm more states.</summary>
/// <remarks>
/// Storm asks whether an element still matters only when a gate above it changes. So an element that loses its last gate, but still triggers,
/// holds back or claims something, may be tracked for longer than before. That is rare and hard to foresee, so small trees are simply counted.
/// </remarks>
internal sealed class StateGuard(RuleSelection rules, Func<FaultTree, Driver> start, Budget budget)
{
    private const int MostElements = 300;
    private const int MostStates = 2000;

    /// <summary>The finished driver, or else one that has applied only as many of the rules as add no state.</summary>
    public Driver Review(FaultTree original, Driver finished)
    {
        if (!MayAddStates(original, finished.Tree))
        {
            return finished;
        }

        // Storm may forget too much of a long SEQ, and so count too few states. Pairs are written in any case.
        var careful = start(original).Run(RuleSelection.Of([.. rules.Local.OfType<SplitSeq>()]));
        if (!AddsStates(careful.Tree, finished.Tree))
        {
            return finished;
        }

        while (HarmlessRules(careful.Tree) is { } harmless)
        {
            careful.Run(harmless);
        }

        return careful;
    }

    private static bool MayAddStates(FaultTree before, FaultTree after) =>
        before != after && IsCountable(before) && IsCountable(after) && HasSideInfluence(before) && HasSideInfluence(after);

    /// <summary>Whether anything acts on the tree other than from below the top event.</summary>
    private static bool HasSideInfluence(FaultTree tree) =>
        GraphOrder.Below(tree, [tree.Top]).Length < tree.Count || tree.Elements.Any(element => element.FailsAtStart());

    private static bool IsCountable(FaultTree tree) =>
        tree is { Count: <= MostElements, Parameters: [], SimultaneousDependencies: false, IsRepairable: false } && Loader.Size(tree) <= MostStates
        && !tree.Elements.Any(element =>
            element.Kind.IsNegating() || element.Kind.IsTieGate() || element.Details.IsTransient
            || element.Distribution is Distribution.Weibull or Distribution.LogNormal);

    /// <summary>All the rules, or else the first single one, that change the tree and add no state.</summary>
    private RuleSelection? HarmlessRules(FaultTree tree)
    {
        var trial = start(tree).Run(rules);
        var singles = RuleCatalogue.All.Where(trial.Fired.Contains).Select(rule => RuleSelection.Of([rule]));
        return IsHarmless(trial) ? rules : singles.FirstOrDefault(single => IsHarmless(start(tree).Run(single)));

        bool IsHarmless(Driver driver) => driver.Fired.Count > 0 && !AddsStates(tree, driver.Tree);
    }

    private bool AddsStates(FaultTree before, FaultTree after) => MayAddStates(before, after) && States(after) is { } count && States(before) < count;

    private int? States(FaultTree tree) => StormStates.Of(tree.Subtree(CanonicalOrder.Of(tree), tree.Top), MostStates, budget)?.Count;
}
