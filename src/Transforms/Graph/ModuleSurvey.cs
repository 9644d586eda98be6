namespace GalileoTools.Transforms;

/// <summary>Finds the gates that hold a module together.</summary>
/// <remarks>Storm folds identical modules, and analyses solve them apart, only while such a gate is there.</remarks>
internal static class ModuleSurvey
{
    public static void Run(FaultTree tree, IReadOnlyList<Node> nodes, Lazy<ulong[]> shapes)
    {
        if (!nodes.Any(node => node.IsTied))
        {
            return;
        }

        var blocks = new Blocks(tree);

        // Storm also folds siblings that have nothing in common but spares.
        var apart = nodes.Any(node => node.Claims > 1)
            ? new Blocks(tree.With([.. nodes.Select(node => WithoutSharedSpares(node, nodes))], tree.Top))
            : blocks;
        var firstOfShape = new Dictionary<(ulong Shape, int Parents), Node>();
        var seenIn = new (Node? Gate, Node Input)[tree.Count];
        foreach (var gate in nodes.Where(node => node.Kind is ElementKind.And or ElementKind.Or || (node.Joins && node.Inputs.Length == 1)))
        {
            if (!apart.IsConnectedToTop(gate.Id) || gate.Is(Traits.Top) || !IsModule(gate, apart))
            {
                continue;
            }

            var isWhole = IsModule(gate, blocks);
            gate.Traits |= isWhole ? Traits.Module : Traits.None;
            var isKnotted = MarkEntangled(gate, isWhole ? blocks : apart, seenIn);
            var mayFold = (isKnotted || gate.HasInput(input => input.IsTied)) && gate.Uses.All(use => use.User.Kind.IsStaticGate());
            if (mayFold && KeyOf(gate) is var key && !firstOfShape.TryAdd(key, gate))
            {
                gate.Traits |= Traits.Twin;
                firstOfShape[key].Traits |= Traits.Twin;
            }
        }

        (ulong, int) KeyOf(Node gate) => (shapes.Value[gate.Id], gate.Uses.Aggregate(0, (sum, use) => sum + use.User.Id));
    }

    private static Element WithoutSharedSpares(Node node, IReadOnlyList<Node> nodes) => node.Kind is ElementKind.Spare
        ? node.Element with { Inputs = node.Element.Inputs.RemoveAll(input => nodes[input].Claims > 1) }
        : node.Element;

    private static bool IsModule(Node gate, Blocks blocks) => !gate.HasInput(input => blocks.OfEdge(gate.Id, input.Id) == blocks.TowardsTop(gate.Id));

    /// <summary>Marks the inputs that stay connected to each other without the gate, and says whether there are any.</summary>
    private static bool MarkEntangled(Node gate, Blocks blocks, (Node? Gate, Node Input)[] seenIn)
    {
        var isKnotted = false;
        foreach (var input in gate.Inputs)
        {
            ref var seen = ref seenIn[blocks.OfEdge(gate.Id, input.Id)];
            if (seen.Gate == gate && seen.Input != input)
            {
                seen.Input.Traits |= Traits.Entangled;
                input.Traits |= Traits.Entangled;
                isKnotted = true;
            }

            seen = (gate, input);
        }

        return isKnotted;
    }
}
