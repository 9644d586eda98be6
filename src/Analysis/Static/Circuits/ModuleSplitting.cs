namespace GalileoTools.Analysis.Static;

/// <summary>Cuts a circuit into modules: parts that share nothing with the rest but their output.</summary>
/// <remarks>Operands of an AND or XOR that together form such a part get a gate of their own first.</remarks>
internal static class ModuleSplitting
{
    private static readonly Element Leaf = Element.Event("", Distribution.Never);

    /// <summary>Hands over each module after those that it uses, and returns the signal of the last, which computes the root.</summary>
    /// <param name="circuit">Its input numbers are signals.</param>
    /// <param name="pinned">Signals that must stay inputs of the last module.</param>
    /// <param name="emit">
    /// Takes a module and the signal for each of its input numbers, and returns the module's own signal.
    /// Every module but the last is false while its inputs are, so that the modules of a monotone circuit are monotone.
    /// </param>
    public static int Split(Circuit circuit, IReadOnlyCollection<int> pinned, Func<Circuit, int[], int> emit)
    {
        var (grouped, isModule) = Group(circuit, pinned);
        var uses = grouped.Uses();
        var atRest = ValuesAtRest(grouped);
        var signal = new int[grouped.Count];
        var image = new int[grouped.Count];
        var owner = new int[grouped.Count];
        var members = new List<int>();
        for (var node = 1; node < grouped.Root >> 1; node++)
        {
            signal[node] = grouped[node].Kind is Connective.Input
                ? grouped[node].Parameter
                : uses[node] > 0 && isModule.Contains(node) ? Emit((2 * node) + atRest[node]) : -1;
        }

        return Emit(grouped.Root);

        int Emit(int root)
        {
            members.Clear();
            members.Add(root >> 1);
            for (var next = 0; next < members.Count; next++)
            {
                foreach (var operand in next == 0 || signal[members[next]] < 0 ? grouped[members[next]].Operands : [])
                {
                    if (owner[operand >> 1] != root >> 1)
                    {
                        owner[operand >> 1] = root >> 1;
                        members.Add(operand >> 1);
                    }
                }
            }

            members.Sort();
            var module = new Circuit(members.Count);
            var inputs = new List<int>();
            foreach (var member in members)
            {
                var gate = grouped[member];
                if (gate.Kind is Connective.Input || (member != root >> 1 && signal[member] >= 0))
                {
                    image[member] = module.Input(inputs.Count) ^ atRest[member];
                    inputs.Add(gate.Kind is Connective.Input ? gate.Parameter : signal[member]);
                }
                else
                {
                    image[member] = module.Like(gate, Array.ConvertAll(gate.Operands, operand => image[operand >> 1] ^ (operand & 1)));
                }
            }

            module.Root = image[root >> 1] ^ (root & 1);
            return emit(module, [.. inputs]);
        }
    }

    private static (Circuit Grouped, HashSet<int> Modules) Group(Circuit circuit, IReadOnlyCollection<int> pinned)
    {
        var copy = new CircuitCopy(circuit);
        var blocks = new Blocks(Skeleton(circuit, copy.Uses, pinned));
        var modules = new HashSet<int>();
        return (copy.Run(Regroup), modules);

        // Edges in a block other than the one that leads to the root are cut off from the root by this node alone.
        int Regroup(int node)
        {
            var gate = circuit[node];
            var outward = blocks.TowardsTop(node);
            var operands = copy.Of(gate.Operands);
            var keys = new int[gate.Operands.Length];
            for (var index = 0; index < keys.Length; index++)
            {
                var block = blocks.OfEdge(node, gate.Operands[index] >> 1);
                keys[index] = block == outward ? -1 : block;
            }

            Array.Sort(keys, operands);
            var bound = keys.AsSpan().Count(-1);
            if (gate.Kind is not (Connective.And or Connective.Xor) || bound == keys.Length)
            {
                return bound == 0 ? Module(gate, operands) : copy.Target.Like(gate, operands);
            }

            var parts = new List<int>();
            for (int start = bound, end; start < keys.Length; start = end)
            {
                for (end = start + 1; end < keys.Length && keys[end] == keys[start];)
                {
                    end++;
                }

                parts.Add(end == start + 1 ? operands[start] : Module(gate, operands.AsSpan(start..end)));
            }

            var free = Module(gate, [.. parts]);
            return bound == 0 ? free : copy.Target.Like(gate, [.. operands.AsSpan(..bound), free]);
        }

        int Module(CircuitGate gate, ReadOnlySpan<int> operands)
        {
            var literal = copy.Target.Like(gate, operands);
            modules.Add(literal >> 1);
            return literal;
        }
    }

    /// <summary>The circuit's bare graph, below a top that also holds the pinned inputs.</summary>
    private static FaultTree Skeleton(Circuit circuit, int[] uses, IReadOnlyCollection<int> pinned)
    {
        var elements = ImmutableArray.CreateBuilder<Element>(circuit.Count + 1);
        List<int> held = [circuit.Root >> 1];
        for (var node = 0; node < circuit.Count; node++)
        {
            var gate = circuit[node];
            elements.Add(uses[node] == 0 || gate.Operands.Length == 0
                ? Leaf
                : new Element("", ElementKind.And, [.. Array.ConvertAll(gate.Operands, operand => operand >> 1)]));
            if (gate.Kind is Connective.Input && pinned.Contains(gate.Parameter))
            {
                held.Add(node);
            }
        }

        elements.Add(new Element("", ElementKind.And, [.. held]));
        return new FaultTree(elements.MoveToImmutable(), circuit.Count);
    }

    /// <summary>Each node's value, 0 or 1, while all inputs are false.</summary>
    private static int[] ValuesAtRest(Circuit circuit)
    {
        var values = new int[circuit.Count];
        for (var node = 1; node < circuit.Count; node++)
        {
            var gate = circuit[node];
            var holding = 0;
            foreach (var operand in gate.Operands)
            {
                holding += values[operand >> 1] ^ (operand & 1);
            }

            values[node] = gate.Kind switch
            {
                Connective.And => holding == gate.Operands.Length ? 1 : 0,
                Connective.AtLeast => holding >= gate.Parameter ? 1 : 0,
                _ => holding & 1,
            };
        }

        return values;
    }
}
