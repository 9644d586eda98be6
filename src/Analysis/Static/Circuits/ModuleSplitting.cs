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
            signal[node] = grouped[node] is (Connective.Input, var number, _) ? number : -1;
            if (signal[node] < 0 && uses[node] > 0 && isModule.Contains(node))
            {
                signal[node] = Emit((2 * node) + atRest[node]);
            }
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
            var keys = Array.ConvertAll(gate.Operands, operand => blocks.OfEdge(node, operand >> 1) is var block && block != outward ? block : -1);
            Array.Sort(keys, operands);
            var bound = keys.AsSpan().Count(-1);
            if (gate.Kind is not (Connective.And or Connective.Xor) || bound == keys.Length)
            {
                return bound == 0 ? Module(gate, operands) : copy.Target.Like(gate, operands);
            }

            var parts = Grouping.Runs(keys, bound).Select(run => operands.AsSpan(run) is [var only] ? only : Module(gate, operands.AsSpan(run)));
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
        var nodes = Enumerable.Range(0, circuit.Count);
        var held = nodes.Where(node => circuit[node] is (Connective.Input, var number, _) && pinned.Contains(number));
        return new FaultTree([.. nodes.Select(Bare), new Element("", ElementKind.And, [circuit.Root >> 1, .. held])], circuit.Count);

        Element Bare(int node) => uses[node] == 0 || circuit[node].Operands.Length == 0
            ? Leaf
            : new Element("", ElementKind.And, [.. Array.ConvertAll(circuit[node].Operands, operand => operand >> 1)]);
    }

    /// <summary>Each node's value, 0 or 1, while all inputs are false.</summary>
    private static int[] ValuesAtRest(Circuit circuit)
    {
        var values = new int[circuit.Count];
        for (var node = 1; node < circuit.Count; node++)
        {
            var gate = circuit[node];
            var holding = gate.Operands.Sum(operand => values[operand >> 1] ^ (operand & 1));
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
