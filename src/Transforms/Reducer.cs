using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>Rewrites a tree into a smaller one with the same time to failure.</summary>
internal static class Reducer
{
    /// <summary>Refuses an unknown rule, and a kept name that the tree lacks or that has no time to failure.</summary>
    public static Reduction Reduce(FaultTree tree, ReduceOptions options, Budget budget)
    {
        var kept = tree.Elements.Where(element => element.Details.IsRelevant && element.Kind.HasOutput()).Select(element => element.Name).ToHashSet();
        foreach (var name in options.Keep)
        {
            var element = tree.IndexOf(name) is var index and >= 0 ? tree[index] : throw new RefusalException($"the tree has no element \"{name}\" to keep");
            kept.Add(element.Kind.HasOutput()
                ? name
                : throw new RefusalException($"\"{name}\" cannot be kept: only gates and basic events have a time to failure", element.Span));
        }

        var rules = RuleSelection.For(options, tree.IsRepairable);
        var driver = Start(tree).Run(rules);
        var countsStates = options is { Level: ReduceLevel.Full, Rules: [] } && kept.Count == 0;
        return (countsStates ? new StateGuard(rules, Start, budget).Review(tree, driver) : driver).Result();

        Driver Start(FaultTree from) => new(from, new RuleContext(options, kept, budget, new FreshNames(from.Elements.Select(element => element.Name))));
    }
}
