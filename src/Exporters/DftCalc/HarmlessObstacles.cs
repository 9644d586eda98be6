using GalileoTools.Prover;

namespace GalileoTools.Exporters;

/// <summary>Takes from a small tree what DFTCalc may stumble over, wherever the top event provably keeps its time to failure.</summary>
/// <remarks>In OR(a, AND(a, p)), for one, it does not matter that DFTCalc cannot express p.</remarks>
internal static class HarmlessObstacles
{
    private const int MostElements = 60;

    private static readonly Budget Limit = new() { MaxStates = 5_000 };

    /// <summary>Null if nothing can be taken.</summary>
    public static FaultTree? Without(FaultTree tree)
    {
        if (tree.Count > MostElements || tree.IsRepairable)
        {
            return null;
        }

        var result = tree;
        var isDormant = DormantElements.In(tree);
        for (var index = 0; index < tree.Count; index++)
        {
            if (Plain(tree[index], isDormant[index]) is not { } plain)
            {
                continue;
            }

            var candidate = tree.With(result.Elements.SetItem(index, plain), tree.Top);
            if (Equivalence.Check(tree, Tidied(candidate), EquivalenceOptions.Exact, Limit).Kind is VerdictKind.Equivalent)
            {
                result = candidate;
            }
        }

        return result == tree ? null : Tidied(result);
    }

    private static Element? Plain(Element element, bool isDormant) => element switch
    {
        { Kind: ElementKind.Seq or ElementKind.Mutex } or { Kind: ElementKind.Dependency, Probability.IsOne: false } =>
            element with { Inputs = element.Inputs[..1] },
        { IsBasicEvent: true, Distribution: not Distribution.Exponential } => element with { Distribution = Distribution.Never },
        _ when isDormant && Activation.IsSlowed(element) => element with { Dormancy = Quantity.One },
        _ => null,
    };

    private static FaultTree Tidied(FaultTree tree)
    {
        var lowering = new Lowering(tree, "");
        lowering.WithoutIdleConstraints();
        return lowering.Tree;
    }
}
