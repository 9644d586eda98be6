namespace GalileoTools.Analysis.Static;

/// <summary>Turns the static gates of a tree into a circuit.</summary>
internal static class TreeCircuit
{
    /// <summary>The gates from the root down to the leaves. The leaves become the circuit's inputs, numbered as they are met.</summary>
    public static (Circuit Circuit, ImmutableArray<int> Leaves) Of(FaultTree tree, int root, Func<int, bool>? isLeaf)
    {
        var circuit = new Circuit();
        var leaves = ImmutableArray.CreateBuilder<int>();
        var literals = new Dictionary<int, int>();
        var pending = new Stack<int>();
        for (pending.Push(root); pending.TryPop(out var step);)
        {
            if (step < 0)
            {
                var inputs = ImmutableArray.CreateRange(tree[~step].Inputs, input => literals[input]);
                literals[~step] = Gate(circuit, tree[~step], inputs.AsSpan());
            }
            else if (literals.ContainsKey(step))
            {
                continue;
            }
            else if (!tree[step].Kind.IsStaticGate() || (step != root && isLeaf?.Invoke(step) == true))
            {
                literals[step] = circuit.Input(leaves.Count);
                leaves.Add(step);
            }
            else
            {
                pending.Push(~step);
                for (var place = tree[step].Inputs.Length - 1; place >= 0; place--)
                {
                    pending.Push(tree[step].Inputs[place]);
                }
            }
        }

        circuit.Root = literals[root];
        return (circuit, leaves.DrainToImmutable());
    }

    private static int Gate(Circuit circuit, Element gate, ReadOnlySpan<int> inputs) => gate.Kind switch
    {
        ElementKind.And or ElementKind.Inhibit => circuit.And(inputs),
        ElementKind.Or => circuit.Or(inputs),
        ElementKind.Vote => circuit.AtLeast(gate.Threshold, inputs),
        ElementKind.Nand => circuit.And(inputs) ^ 1,
        ElementKind.Not or ElementKind.Nor => circuit.Or(inputs) ^ 1,
        ElementKind.Xor => circuit.Xor(inputs),
        _ => circuit.Or(circuit.And(inputs), circuit.Or(inputs) ^ 1),
    };
}
