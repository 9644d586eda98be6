namespace GalileoTools.Transforms;

/// <summary>OR(a, b) with PDEP p (t, a) and PDEP q (t, b) → the same with only PDEP 1 − (1 − p)(1 − q) (t, a).</summary>
/// <remarks>The gates cannot tell a from b, so all that counts is whether one of the two coins hits.</remarks>
internal sealed class MergePdeps : IRule
{
    private const double LeastMiss = 1e-6;
    private const int MostBits = 200;

    public string Name => "merge-pdeps";

    public string Summary => "PDEPs of one trigger whose dependents lie below the same OR gates become one PDEP.";

    public ReduceLevel Level => ReduceLevel.Merge;

    public Ingredients Needs => Ingredients.Dependency;

    public bool TryApply(WorkingGraph graph, Node trigger)
    {
        if (trigger.Triggerings < 2)
        {
            return false;
        }

        var candidates = trigger.Uses.Where(use => use.Place == 0 && IsCandidate(use.User)).Select(use => use.User);
        var isChanged = false;
        foreach (var group in candidates.OrderBy(pdep => pdep.Name, StringComparer.Ordinal).GroupBy(pdep => pdep.Inputs[1].OrHash).ToList())
        {
            var first = group.First();
            var gates = OrGates(first.Inputs[1]).ToHashSet();
            var alike = group.Skip(1).Where(other => gates.SetEquals(OrGates(other.Inputs[1])));
            foreach (var other in alike.Where(other => Provided(CanBeWritten(Miss(first) * Miss(other)))))
            {
                graph.SetProbability(first, Quantity.One - (Miss(first) * Miss(other)));
                graph.Lineage.Unite(first.Name, other.Name);
                graph.Remove(other);
                isChanged = true;
            }
        }

        return isChanged;
    }

    private static Quantity Miss(Node pdep) => Quantity.One - pdep.Element.Probability;

    /// <summary>Storm takes the chance of a miss from that of a hit, in doubles, and would lose a small one. Each merge also adds digits.</summary>
    private static bool CanBeWritten(Quantity miss) => miss.ToDouble() >= LeastMiss && miss.Value.Denominator.GetBitLength() <= MostBits;

    private static IEnumerable<Node> OrGates(Node dependent) => dependent.Uses.Where(use => !use.IsForcing).Select(use => use.User);

    // Where order matters, a race could be resolved between the two tosses.
    private static bool IsCandidate(Node node) =>
        node is { Kind: ElementKind.Dependency, Element.Probability: { IsOne: false, IsConstant: true }, Inputs: [_, var dependent, ..] }
        && Provided(node.Inputs.Length == 2)
        && Provided(dependent.HasOnlyOrsAbove)
        && Provided(!dependent.IsObserved)
        && Provided(!dependent.TimingMatters);
}
