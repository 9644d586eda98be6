namespace GalileoTools.DftCalc;

/// <summary>Takes from a small tree what DFTCalc may stumble over, wherever the top event provably keeps its time to failure.</summary>
/// <remarks>In OR(a, AND(a, p)), for one, it does not matter that DFTCalc cannot express p.</remarks>
internal static class HarmlessObstacles
{
    private const int MostElements = 60;

    private static readonly Budget Limit = new() { MaxStates = 5_000 };

    /// <summary>Says whether anything was taken.</summary>
    public static bool Remove(TreeEditor editor, EquivalenceProof proof)
    {
        var tree = editor.Tree;
        if (tree.Count > MostElements || tree.IsRepairable)
        {
            return false;
        }

        var isDormant = DormantElements.In(tree);
        for (var index = 0; index < tree.Count; index++)
        {
            if (Plain(tree[index], isDormant[index]) is not { } plain)
            {
                continue;
            }

            var candidate = new TreeEditor(editor.Tree) { [index] = plain };
            candidate.WithoutIdleConstraints();
            if (proof(tree, candidate.Tree, Limit))
            {
                editor[index] = plain;
            }
        }

        var hasChanged = editor.Tree != tree;
        editor.WithoutIdleConstraints();
        return hasChanged;
    }

    private static Element? Plain(Element element, bool isDormant) => element switch
    {
        { Kind: ElementKind.Seq or ElementKind.Mutex } or { Kind: ElementKind.Dependency, Probability.IsOne: false } =>
            element with { Inputs = element.Inputs[..1] },
        { IsBasicEvent: true, Distribution: not Distribution.Exponential } => element with { Distribution = Distribution.Never },
        _ when isDormant && Activation.IsSlowed(element) => element with { Dormancy = Quantity.One },
        _ => null,
    };
}
