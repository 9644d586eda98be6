using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>Whether a tree is coherent: its top event rises with every basic event, and depends on each.</summary>
/// <param name="Irrelevant">The events on which it never depends.</param>
/// <param name="Repairing">The events whose failure can make it recover.</param>
internal sealed record Coherence(ImmutableArray<int> Irrelevant, ImmutableArray<int> Repairing)
{
    public bool IsCoherent => Irrelevant.IsEmpty && Repairing.IsEmpty;
}

/// <summary>The top event as a Boolean function of the basic events' own failures.</summary>
internal sealed class StaticStructure(FaultTree tree, Budget budget)
{
    /// <summary>Has only static gates below its top event.</summary>
    public FaultTree Tree => tree;

    public Budget Budget => budget;

    public StaticRegion Region => field ??= StaticRegion.Compile(tree, tree.Top, null, budget);

    /// <summary>Null if the order of failures may matter.</summary>
    public static StaticStructure? Of(FaultTree tree, Budget budget) => StaticEquivalent.Of(tree) is { } equivalent ? new(equivalent, budget) : null;

    /// <summary>Refuses a tree in which the order of failures may matter.</summary>
    public static StaticStructure For(string question, FaultTree tree, Budget budget) =>
        Of(tree, budget) ?? throw StaticEquivalent.Refusal(tree, question);

    public ImmutableArray<int> Irrelevant() => Where(Trends(Support), trend => trend is Trend.None);

    public Coherence Coherence()
    {
        var limits = Region.Diagram.Budget;
        var trends = Trends(module => module.IsMonotone ? Support(module) : limits.Guard(() => TrendsIn(module, limits.NewBdd())));
        return new Coherence(Where(trends, trend => trend is Trend.None), Where(trends, trend => trend.HasFlag(Trend.Falling)));
    }

    private static Trend[] Support(LogicModule module)
    {
        var trends = new Trend[module.Inputs.Length];
        foreach (var node in module.Diagram.Nodes.AsSpan(1..module.Diagram.Count))
        {
            trends[node.Variable] = Trend.Rising;
        }

        return trends;
    }

    private static Trend[] TrendsIn(LogicModule module, Bdd bdd)
    {
        var trends = new Trend[module.Inputs.Length];
        foreach (var f in bdd.BottomUp(bdd.Thaw(module.Diagram)).Where(f => trends[bdd.VariableOf(f)] is not Trend.Both))
        {
            trends[bdd.VariableOf(f)] |= bdd.TrendBetween(bdd.Low(f), bdd.High(f));
        }

        return trends;
    }

    /// <summary>How the top event moves with each element, given how each module moves with its variables.</summary>
    private Trend[] Trends(Func<LogicModule, Trend[]> ofVariables)
    {
        var signals = Region.Diagram.Influences(Trend.None, Trend.Rising, ofVariables, (outer, inner) => outer.Through(inner));
        var elements = new Trend[tree.Count];
        foreach (var (place, leaf) in Region.Leaves.Index())
        {
            elements[leaf] = signals[place];
        }

        return elements;
    }

    private ImmutableArray<int> Where(Trend[] trends, Func<Trend, bool> holds) =>
        [.. Enumerable.Range(0, tree.Count).Where(element => tree[element].IsBasicEvent && holds(trends[element]))];
}
