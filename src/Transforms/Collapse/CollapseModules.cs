namespace GalileoTools.Transforms;

/// <summary>An independent module → a row of stages with the same time to failure, and one state of Storm's for each stage.</summary>
/// <remarks>The module's time to failure has an acyclic phase-type distribution, and each of those has a Coxian form (Cumani, 1982).</remarks>
internal sealed class CollapseModules : ITreeRule
{
    public string Name => "collapse";

    public string Summary => "Replaces an independent module by a row of stages with the same time to failure.";

    public ReduceLevel Level => ReduceLevel.Full;

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        // Storm takes Weibull and log-normal events only in a static tree, which a gadget would make dynamic.
        if (!Provided(context.Options.Collapse is not CollapseMode.Never)
            || !Provided(!tree.Elements.Any(element => element.Distribution is Distribution.Weibull or Distribution.LogNormal)))
        {
            return null;
        }

        return new PlanChoice(tree, context).Best() is { Count: > 0 } plan ? CollapsedTree.Build(tree, plan, context.Names, Name) : null;
    }
}
