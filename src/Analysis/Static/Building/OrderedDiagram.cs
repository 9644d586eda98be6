using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

/// <summary>The diagram of a circuit, and the circuit's input number for each of its variables.</summary>
internal sealed record OrderedDiagram(FrozenBdd Diagram, int[] Inputs)
{
    /// <summary>With no more inputs than this, any order will do.</summary>
    public const int FewInputs = 6;

    private const int LargeCircuit = 20_000;

    /// <summary>A gate of a circuit takes about as much memory as this many nodes of a diagram.</summary>
    private const int NodesPerGate = 8;

    /// <summary>Builds the diagram of a circuit that has no unused nodes.</summary>
    public static OrderedDiagram Of(Circuit circuit, DiagramBudget budget)
    {
        var size = AndsOnly.Size(circuit);
        var inputs = Enumerable.Range(0, circuit.Count).Where(node => circuit[node].Kind is Connective.Input).ToArray();
        if (inputs.Length <= FewInputs || circuit.Count <= inputs.Length + 2)
        {
            return budget.Guard(() => WithSharing(circuit, inputs, budget.NewBdd()));
        }

        return (size > LargeCircuit ? TrySlim(circuit, size, budget) : null)
            ?? (size <= budget.NodeLimit / NodesPerGate ? OrderRace.Run(circuit, budget) : throw budget.Exceeded());
    }

    /// <summary>The layered method copies each operand, which takes quadratic time on a long chain of gates.</summary>
    /// <remarks>Read from the right end, the diagram of such a chain is slim.</remarks>
    private static OrderedDiagram? TrySlim(Circuit circuit, long size, DiagramBudget budget)
    {
        var order = DepthFirstOrder.LightestFirst(circuit);
        int[] reversed = [.. Enumerable.Reverse(order)];
        foreach (var (attempt, nodesPerEdge) in ((int[], int)[])[(order, 4), (reversed, 4), (order, 32)])
        {
            try
            {
                return WithSharing(circuit, attempt, new Bdd((int)Math.Min(nodesPerEdge * size, budget.NodeLimit), budget.Check));
            }
            catch (NodeLimitException)
            {
                // Not slim under this order.
            }
        }

        return null;
    }

    /// <summary>Builds all gates in one <see cref="Bdd"/>, with the input nodes in the given order.</summary>
    private static OrderedDiagram WithSharing(Circuit circuit, int[] order, Bdd bdd)
    {
        var functions = new int[circuit.Count];
        for (var variable = 0; variable < order.Length; variable++)
        {
            functions[order[variable]] = bdd.Variable(variable);
        }

        for (var node = 1; node < circuit.Count; node++)
        {
            var gate = circuit[node];
            var operands = Array.ConvertAll(circuit[node].Operands, Function);
            functions[node] = gate.Kind switch
            {
                Connective.And => bdd.And(operands),
                Connective.AtLeast => bdd.AtLeast(gate.Parameter, operands),
                Connective.Xor => bdd.Xor(operands),
                _ => functions[node],
            };
        }

        return new OrderedDiagram(bdd.Freeze(Function(circuit.Root)), Array.ConvertAll(order, node => circuit[node].Parameter));

        int Function(int literal) => functions[literal >> 1] ^ (literal & 1);
    }
}
