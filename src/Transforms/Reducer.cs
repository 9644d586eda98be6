using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>Rewrites a tree into a smaller one with the same time to failure.</summary>
internal static class Reducer
{
    public static Reduction Reduce(FaultTree tree, ReduceOptions options, Budget budget)
    {
        var context = new RuleContext(options, options.Keep.ToHashSet(), budget, new FreshNames(tree.Elements.Select(element => element.Name)));
        while (RuleCatalogue.WholeTree.Select(rule => rule.TryApply(tree, context)).FirstOrDefault(result => result is not null) is { } changed)
        {
            tree = changed.Tree;
        }

        return new Reduction(tree, [], new Dictionary<string, ImmutableArray<string>>());
    }
}
