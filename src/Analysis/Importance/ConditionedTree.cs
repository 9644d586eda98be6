using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Importance;

/// <summary>Any tree at one time: the chance of its top event, and for each basic event its own chance and its influence on the top.</summary>
/// <remarks>The static gates at the top take one pass. Only the dynamic modules below them are conditioned event by event.</remarks>
internal sealed class ConditionedTree(Chance top)
{
    public Chance Top => top;

    /// <summary>The events that the tree's top event is connected to, by name.</summary>
    public Dictionary<string, (Chance Own, Sensitivity Sensitivity)> Events { get; } = new(StringComparer.Ordinal);

    /// <summary>Finds <see cref="CutSetUnions"/> for the events outside the dynamic modules, each of which counts as one event.</summary>
    public Func<Dictionary<string, double>> FindCutSetUnions { get; private init; } = () => [];

    public static ConditionedTree Of(FaultTree tree, double time, Budget budget)
    {
        if (StaticEquivalent.Of(tree) is { } equivalent)
        {
            return Of(equivalent, StaticRegion.Compile(equivalent, equivalent.Top, null, budget), time, budget);
        }

        tree = InputGroups.Split(tree);
        var dynamic = DynamicModules(tree);
        if (!dynamic.Contains(tree.Top))
        {
            return Of(tree, StaticRegion.Compile(tree, tree.Top, dynamic.Contains, budget), time, budget);
        }

        var conditioning = new DynamicConditioning(tree, time, budget);
        var result = new ConditionedTree(conditioning.Top());
        foreach (var member in tree.Modules.Members(tree.Top).Where(member => tree[member].IsBasicEvent))
        {
            result.Events[tree[member].Name] = conditioning.On(member);
        }

        return result;
    }

    /// <summary>For a region whose leaves are basic events and roots of independent modules.</summary>
    public static ConditionedTree Of(FaultTree tree, StaticRegion region, double time, Budget budget)
    {
        var modules = region.Leaves.Select(leaf => tree[leaf].IsBasicEvent ? null : Of(tree.Modules.Extract(leaf), time, budget)).ToList();
        var leaves = region.Leaves.Zip(modules, (leaf, module) => module?.Top ?? EventLifetime.At(tree[leaf].Distribution, time));
        var chances = region.Diagram.Evaluate([.. leaves]);
        var result = new ConditionedTree(chances[^1]) { FindCutSetUnions = () => CutSetUnions.Of(tree, region, chances[..modules.Count], budget) };
        var sensitivities = StaticSensitivities.Of(region.Diagram, chances);
        foreach (var (place, module) in modules.Index())
        {
            if (module is null)
            {
                result.Events[tree[region.Leaves[place]].Name] = (chances[place], sensitivities[place]);
                continue;
            }

            foreach (var (name, (own, inner)) in module.Events)
            {
                result.Events[name] = (own, sensitivities[place].Through(inner));
            }
        }

        return result;
    }

    /// <summary>The roots of the topmost independent modules that hold more than static gates over further modules.</summary>
    private static HashSet<int> DynamicModules(FaultTree tree)
    {
        var found = new HashSet<int>();
        for (var pending = new Stack<Module>([tree.Modules.Top]); pending.TryPop(out var module);)
        {
            if (module.IsDynamic)
            {
                found.Add(module.Root);
                continue;
            }

            pending.PushAll(module.Submodules);
        }

        return found;
    }
}
