namespace GalileoTools.Analysis.Static;

/// <summary>Variable orders in which a walk from the root meets the inputs. An order lists input nodes, the topmost first.</summary>
internal static class DepthFirstOrder
{
    /// <summary>Smallest operand first. A long chain of gates then gets a diagram of linear size in linear time.</summary>
    public static int[] LightestFirst(Circuit circuit) => ByWeight(circuit, 1);

    public static int[] HeaviestFirst(Circuit circuit) => ByWeight(circuit, -1);

    /// <param name="circuit">The circuit to walk.</param>
    /// <param name="next">Gets a gate's remaining operands, and whether none was visited yet. Moves the one to visit to the front.</param>
    /// <param name="meet">Learns of each input as it is placed.</param>
    public static int[] Walk(Circuit circuit, Action<Span<int>, bool> next, Action<int>? meet = null)
    {
        var order = new List<int>();
        var seen = new bool[circuit.Count];
        var path = new Stack<(int[] Nodes, int Done)>();
        for (path.Push(([circuit.Root >> 1], 0)); path.TryPop(out var step);)
        {
            if (step.Done == step.Nodes.Length)
            {
                continue;
            }

            next(step.Nodes.AsSpan(step.Done), step.Done == 0);
            path.Push((step.Nodes, step.Done + 1));
            var node = step.Nodes[step.Done];
            if (!seen[node] && circuit[node].Kind is Connective.Input)
            {
                order.Add(node);
                meet?.Invoke(node);
            }
            else if (!seen[node])
            {
                path.Push((Array.ConvertAll(circuit[node].Operands, operand => operand >> 1), 0));
            }

            seen[node] = true;
        }

        return [.. order];
    }

    /// <summary>A node's weight is the number of inputs below it, each counted once for every path.</summary>
    private static int[] ByWeight(Circuit circuit, int sign)
    {
        var weights = new double[circuit.Count];
        var uses = circuit.Uses();
        for (var node = 1; node < circuit.Count; node++)
        {
            weights[node] = Math.Max(1, circuit[node].Operands.Sum(operand => weights[operand >> 1]));
        }

        return Walk(circuit, (nodes, isFirst) => nodes[..(isFirst ? nodes.Length : 0)].Sort(Compare));

        int Compare(int a, int b) => (sign * weights[a], -uses[a], a).CompareTo((sign * weights[b], -uses[b], b));
    }
}
