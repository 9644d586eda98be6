using GalileoTools.Diagrams;

namespace GalileoTools.Transforms;

/// <summary>OR(AND(a, b), VOT2(a, b, AND(a, b, x))) → the same without x, on which it does not depend.</summary>
/// <remarks>A region is a coherent static gate with the static gates that only it sees. Its decision diagram shows which leaves matter.</remarks>
/// <proof>Rules/DropIrrelevant.v: leaf</proof>
internal sealed class DropIrrelevant : ITreeRule
{
    private const int MaxGates = 1_000;
    private const int MaxNodes = 20_000;

    public string Name => "irrelevance";

    public string Summary => "Drops an input on which a static region's decision diagram does not depend.";

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        var rootOf = Regions(tree, context);
        var hasSpares = tree.Elements.Any(element => element.Kind is ElementKind.Spare);
        var assumptions = new Assumptions(tree, Name);
        var roots = RegionsWithSharing(tree, rootOf).ToHashSet();
        foreach (var root in tree.BottomUp.Where(gate => roots.Contains(rootOf[gate])).GroupBy(gate => rootOf[gate]))
        {
            context.Budget.Check(tree[root.Key].Name);
            var irrelevant = root.Count() <= MaxGates ? IrrelevantLeaves(tree, [.. root]) : [];

            // Any other leaf could take what hangs on it out of a spare module.
            if (Provided(!hasSpares || irrelevant.All(IsOwnEvent)))
            {
                foreach (var leaf in irrelevant)
                {
                    assumptions.Explain($"\"{tree[root.Key].Name}\" does not depend on \"{tree[leaf].Name}\"", root.Key, leaf);
                    tree.Users[leaf].Where(IsInside).ToList().ForEach(gate => assumptions.Assume(gate, leaf, hasFailed: false));
                }
            }

            bool IsInside(int gate) => rootOf[gate] == root.Key;

            bool IsOwnEvent(int leaf) => tree[leaf].IsBasicEvent && !context.Kept.Contains(tree[leaf].Name) && tree.Users[leaf].All(IsInside);
        }

        return assumptions.Apply();
    }

    /// <summary>The root of each coherent static gate's region, and -1 for other elements. An independent module starts its own.</summary>
    private static int[] Regions(FaultTree tree, RuleContext context)
    {
        var rootOf = new int[tree.Count];
        foreach (var element in Enumerable.Reverse(tree.BottomUp))
        {
            var isCoherent = tree[element].Kind.IsStaticGate() && !tree[element].Kind.IsNegating();
            rootOf[element] = isCoherent ? RegionAround(element) ?? element : -1;
        }

        return rootOf;

        int? RegionAround(int gate) =>
            tree.Users[gate] is [var first, ..] users && rootOf[first] >= 0
            && !Assumptions.IsObserved(tree, gate, context) && !tree.Modules.IsRoot(gate)
            && Provided(users.All(user => rootOf[user] == rootOf[first]))
                ? rootOf[first]
                : null;
    }

    /// <summary>The regions that list some element twice. Every other region depends on all of its leaves.</summary>
    private static IEnumerable<int> RegionsWithSharing(FaultTree tree, int[] rootOf) =>
        from element in Enumerable.Range(0, tree.Count)
        where tree.Users[element].Count > 1
        from listings in tree.Users[element].CountBy(user => rootOf[user])
        where listings is { Key: >= 0, Value: > 1 }
        select listings.Key;

    private static List<int> IrrelevantLeaves(FaultTree tree, List<int> gatesBottomUp)
    {
        var diagram = new Bdd(MaxNodes);
        var functions = new Dictionary<int, int>();
        var leaves = new List<int>();
        try
        {
            foreach (var gate in gatesBottomUp)
            {
                foreach (var input in tree[gate].Inputs.Where(input => !functions.ContainsKey(input)))
                {
                    functions[input] = diagram.Variable(leaves.Count);
                    leaves.Add(input);
                }

                functions[gate] = diagram.AtLeast(Assumptions.Threshold(tree[gate]), [.. tree[gate].Inputs.Select(input => functions[input])]);
            }
        }
        catch (NodeLimitException)
        {
            return [];
        }

        var support = diagram.Support(functions[gatesBottomUp[^1]]).ToHashSet();
        return [.. leaves.Where((_, variable) => !support.Contains(variable))];
    }
}
