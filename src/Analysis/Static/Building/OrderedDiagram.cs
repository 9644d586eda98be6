using GalileoTools.Diagrams;

namespace GalileoTools.Analysis;

/// <summary>The diagram of a circuit, and the circuit's input number for each of its variables.</summary>
internal sealed record OrderedDiagram(FrozenBdd Diagram, int[] Inputs)
{
    private const int FewInputs = 10;
    private const int LargeCircuit = 20_000;
    private const int NodesPerEdge = 64;

    /// <summary>Builds the diagram of a circuit that has no unused nodes.</summary>
    public static OrderedDiagram Of(Circuit circuit, DiagramBudget budget)
    {
        var (size, inputs) = (AndsOnly.Size(circuit), Enumerable.Range(0, circuit.Count).Where(node => circuit[node].Kind is Connective.Input).ToArray());
        if (inputs.Length <= FewInputs || circuit.Count <= inputs.Length + 2)
        {
            return budget.Guard(() => WithSharing(circuit, inputs, budget.NewBdd()));
        }

        // Copying each operand, as the layered method does, takes quadratic time on a large circuit with a slim diagram.
        if (size > LargeCircuit)
        {
            try
            {
                return WithSharing(circuit, DepthFirstOrder.LightestFirst(circuit), new Bdd((int)Math.Min(NodesPerEdge * size, budget.NodeLimit), budget.Check));
            }
            catch (NodeLimitException) when (size > budget.NodeLimit / 8)
            {
                throw budget.Exceeded();
            }
            catch (NodeLimitException)
            {
                // The diagram is not slim under that order.
            }
        }

        return OrderRace.Run(circuit, budget);
    }

    /// <summary>Builds all gates in one <see cref="Bdd"/>, with the input nodes in the given order.</summary>
    public static OrderedDiagram WithSharing(Circuit circuit, int[] order, Bdd bdd)
    {
        var functions = new int[circuit.Count];
        for (var variable = 0; variable < order.Length; variable++)
        {
            functions[order[variable]] = bdd.Variable(variable);
        }

        for (var node = 1; node < circuit.Count; node++)
        {
            var (gate, operands) = (circuit[node], Array.ConvertAll(circuit[node].Operands, Function));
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
