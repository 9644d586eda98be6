using GalileoTools.Markov;
using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>Whether the order of dependencies matters nowhere after time 0.</summary>
/// <remarks>
/// The best and the worst way to resolve a race may depend on how worn any other module is. A gadget shows its wear differently,
/// so one race anywhere in the tree rules out every collapse. At time 0 nothing is worn yet.
/// </remarks>
internal static class RaceFreedom
{
    private const int MaxStates = 20_000;

    public static bool Holds(FaultTree tree, RuleContext context)
    {
        var isBelowDynamic = BelowDynamic(tree);
        var hasStart = tree.Elements.Any(element => element.FailsAtStart());
        var canWait = hasStart && tree.Elements.Any(element => element.Kind.IsRestriction() || element.HasPhases());
        var suspects = Enumerable.Range(0, tree.Count).Where(element => isBelowDynamic[element]
            && (tree[element].Kind is ElementKind.Dependency || (canWait && tree[element].FailsAtStart()))).ToHashSet();
        if (suspects.Count == 0 || tree.SimultaneousDependencies && !canWait)
        {
            return true;
        }

        // A chain shows only the races that its own top can see.
        if (!Provided(context.Kept.Count == 0) || tree.Elements.Any(element => element.Details.IsTransient))
        {
            return false;
        }

        var roots = tree.BottomUp.Where(root => root == tree.Top || (!hasStart && IsLeaf(root, -1)));
        return roots.All(root => tree.Modules.Members(root, member => IsLeaf(member, root)) is var members
            && (!members.Exists(suspects.Contains) || HasNoRace(new Excerpt(tree, members, root, member => IsLeaf(member, root)), context.Budget)));

        // An event in place of a spare gate would join that gate's parents, and could wake a spare.
        bool IsLeaf(int member, int root) => !hasStart && member != root && tree[member].Kind.IsGate() && tree.Modules.IsRoot(member)
            && (tree[member].Kind is not ElementKind.Spare || DetachedElements.JoiningParents(tree, member).Count() < 2);
    }

    /// <summary>Each nested module gets a rate of its own that is left open, so that the answer holds whatever its distribution.</summary>
    private static bool HasNoRace(Excerpt layer, Budget budget)
    {
        var elements = layer.Tree.Elements.Select((element, index) => element.IsBasicEvent && !layer.Whole[layer.Origins[index]].IsBasicEvent
            ? element with { Distribution = new Distribution.Exponential(Quantity.Parameter($"module {index}")) }
            : element);
        try
        {
            return !ChainBuilder.Build(layer.Tree.With([.. elements], layer.Tree.Top), budget with { MaxStates = MaxStates }).HasRace;
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException)
        {
            budget.Check(layer.Tree.TopEvent);
            return false;
        }
    }

    /// <summary>Marks all that bears on a dynamic gate or a restriction: inputs, the dependencies that fail them, and their triggers.</summary>
    private static bool[] BelowDynamic(FaultTree tree)
    {
        var isMarked = new bool[tree.Count];
        var pending = new Stack<int>(Enumerable.Range(0, tree.Count).Where(element =>
            tree[element].Kind.IsPriorityGate() || tree[element].Kind.IsRestriction() || tree[element].Kind is ElementKind.Spare));
        while (pending.TryPop(out var element))
        {
            if (isMarked[element])
            {
                continue;
            }

            isMarked[element] = true;
            var causes = tree.Users[element].Where(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.LastIndexOf(element) > 0);
            foreach (var cause in causes.Concat(tree[element].Inputs.Take(tree[element].Kind is ElementKind.Dependency ? 1 : int.MaxValue)))
            {
                pending.Push(cause);
            }
        }

        return isMarked;
    }
}
