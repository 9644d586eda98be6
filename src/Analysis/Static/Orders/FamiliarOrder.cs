namespace GalileoTools.Analysis.Static;

/// <summary>A depth-first order that always turns to the operand with the largest share of inputs that are placed already.</summary>
/// <remarks>It finishes what it has begun, and a finished gate adds at most one bit to what the diagram must remember.</remarks>
internal static class FamiliarOrder
{
    private const double MostWork = 2e8;

    public static int[] Of(Circuit circuit)
    {
        var bit = new int[circuit.Count];
        var inputs = 0;
        var pairs = 8.0 * circuit.Count;
        for (var node = 1; node < circuit.Count; node++)
        {
            bit[node] = circuit[node].Kind is Connective.Input ? inputs++ : -1;
            pairs += (double)circuit[node].Operands.Length * circuit[node].Operands.Length;
        }

        var words = (inputs + 63) / 64;
        if (pairs * words > MostWork)
        {
            return DepthFirstOrder.LightestFirst(circuit);
        }

        var supports = Supports(circuit, bit, words);
        var placed = new ulong[words];
        var flow = FlowOrder.Flow(circuit, new bool[circuit.Count]);
        return DepthFirstOrder.Walk(circuit, (nodes, _) => MoveBestToFront(nodes), input => placed[bit[input] / 64] |= 1UL << bit[input]);

        void MoveBestToFront(Span<int> nodes)
        {
            var best = 0;
            var least = double.MaxValue;
            for (var index = 0; index < nodes.Length; index++)
            {
                var (all, unplaced) = (0, 0);
                for (var word = 0; word < words; word++)
                {
                    var support = supports[(nodes[index] * words) + word];
                    all += BitOperations.PopCount(support);
                    unplaced += BitOperations.PopCount(support & ~placed[word]);
                }

                // Among equals, the node that bears most on the root goes first.
                var novelty = ((double)unplaced / all) - (1e-6 * flow[nodes[index]]);
                if (novelty < least)
                {
                    (best, least) = (index, novelty);
                }
            }

            var chosen = nodes[best];
            nodes[..best].CopyTo(nodes[1..]);
            nodes[0] = chosen;
        }
    }

    /// <summary>For each node, a row of bits for the inputs below it.</summary>
    private static ulong[] Supports(Circuit circuit, int[] bit, int words)
    {
        var supports = new ulong[circuit.Count * words];
        for (var node = 1; node < circuit.Count; node++)
        {
            if (bit[node] >= 0)
            {
                supports[(node * words) + (bit[node] / 64)] = 1UL << bit[node];
            }

            foreach (var operand in circuit[node].Operands)
            {
                for (var word = 0; word < words; word++)
                {
                    supports[(node * words) + word] |= supports[((operand >> 1) * words) + word];
                }
            }
        }

        return supports;
    }
}
