using GalileoTools.Markov;
using GalileoTools.Model;
using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>An independent module → a row of stages with the same time to failure, and one state of Storm's for each stage.</summary>
/// <remarks>The module's time to failure has an acyclic phase-type distribution, and each of those has a Coxian form (Cumani, 1982).</remarks>
internal sealed class CollapseModules : ITreeRule
{
    /// <summary>Above this many states, a tree is worth gadgets that hide its design.</summary>
    public const int ManyStates = 2_000;

    private const int MaxElements = 30_000;

    /// <summary>All gadgets together may have as many stages as this many of the largest.</summary>
    private const int MaxLargeGadgets = 8;

    /// <summary>Limits on one gadget's stages that are tried before the user's. Small gadgets cost Storm less for each state.</summary>
    private static readonly int[] SmallSizes = [0, 40, 150];

    public string Name => "collapse";

    public string Summary => "Replaces an independent module by a row of stages with the same time to failure.";

    public ReduceLevel Level => ReduceLevel.Full;

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        // Storm takes Weibull and log-normal events only in a static tree, which a gadget would make dynamic.
        if (!Provided(context.Options.Collapse is not CollapseMode.Never) || tree.Count > MaxElements
            || !Provided(!tree.Elements.Any(element => element.Distribution is Distribution.Weibull or Distribution.LogNormal)))
        {
            return null;
        }

        var modules = new CollapsibleModules(tree, context);
        List<Replacement>? chosen = null;
        var isAlways = context.Options.Collapse is CollapseMode.Always;
        var largest = context.Options.MaxStages;
        var sizes = SmallSizes.Where(size => size < largest).Append(largest);
        foreach (var size in isAlways ? sizes.Reverse() : sizes)
        {
            var plan = new CollapsePlan(tree, modules, size).Make();
            var isSame = chosen is not null && Stages(plan) == Stages(chosen) && plan.Count == chosen.Count;
            if (isSame || (size > 0 && Stages(plan) > (long)MaxLargeGadgets * largest))
            {
                continue;
            }

            chosen = plan;
            if (isAlways || size == largest || !Provided(HasManyStates(tree, plan, context)))
            {
                break;
            }
        }

        return chosen is { Count: > 0 } ? CollapsedTree.Build(tree, chosen, context.Names, Name) : null;
    }

    private static int Stages(List<Replacement> plan) => plan.Sum(replacement => replacement.Coxian.Stages.Length);

    private bool HasManyStates(FaultTree tree, List<Replacement> plan, RuleContext context)
    {
        var trial = plan.Count == 0 ? tree : CollapsedTree.Build(tree, plan, new FreshNames([]), Name).Tree;
        try
        {
            return StormStates.Of(trial, ManyStates - 1, context.Budget) is null;
        }
        catch (RefusalException)
        {
            // Storm builds no state space for this tree, so there is nothing to gain.
            return false;
        }
    }
}
