namespace GalileoTools.Analysis.Static;

/// <summary>Minato's dynamic weight assignment: the input that gets most of a flow from the root goes next, and leaves the circuit.</summary>
internal static class FlowOrder
{
    private const double MostWork = 1e7;

    public static int[] Of(Circuit circuit)
    {
        var inputs = DepthFirstOrder.HeaviestFirst(circuit);
        var uses = circuit.Uses();
        if ((double)inputs.Length * uses.Sum() > MostWork)
        {
            return inputs;
        }

        var places = new double[circuit.Count];
        var gone = new bool[circuit.Count];
        for (var place = 0; place < inputs.Length; place++)
        {
            var flow = Flow(circuit, gone);
            var next = inputs.Where(input => !gone[input]).MaxBy(input => flow[input]);
            places[next] = place;
            gone[next] = true;
        }

        // A gate's place is that of its last operand. An input of just one gate follows that gate's other operands.
        for (var node = 1; node < circuit.Count; node++)
        {
            var own = Array.FindAll(circuit[node].Operands, IsOwn);
            var others = Array.FindAll(circuit[node].Operands, operand => !IsOwn(operand));
            places[node] = (others.Length > 0 ? others : own).Select(operand => places[operand >> 1]).DefaultIfEmpty(places[node]).Max();
            foreach (var operand in own)
            {
                places[operand >> 1] = places[node] + (1e-6 * node);
            }
        }

        return [.. inputs.OrderBy(input => places[input])];

        bool IsOwn(int operand) => uses[operand >> 1] == 1 && circuit[operand >> 1].Kind is Connective.Input;
    }

    /// <summary>What reaches each node if the root has 1 and each gate shares its part evenly. Marks the gates whose inputs are all gone.</summary>
    public static double[] Flow(Circuit circuit, bool[] gone)
    {
        var flow = new double[circuit.Count];
        var open = new int[circuit.Count];
        for (var node = 1; node < circuit.Count; node++)
        {
            foreach (var operand in circuit[node].Operands)
            {
                open[node] += gone[operand >> 1] ? 0 : 1;
            }

            gone[node] |= open[node] == 0 && circuit[node].Kind is not Connective.Input;
        }

        flow[circuit.Root >> 1] = 1;
        for (var node = circuit.Count - 1; node > 0; node--)
        {
            foreach (var operand in circuit[node].Operands)
            {
                flow[operand >> 1] += gone[operand >> 1] ? 0 : flow[node] / open[node];
            }
        }

        return flow;
    }
}
