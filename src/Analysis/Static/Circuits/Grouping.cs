namespace GalileoTools.Analysis.Static;

/// <summary>AND(a, b, x), AND(a, b, y) → AND(g, x), AND(g, y) with g = AND(a, b), where a and b occur nowhere else.</summary>
/// <remarks>The new gate is often a module, and so one variable in place of several.</remarks>
internal static class Grouping
{
    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        var company = Companies(circuit, copy.Uses);
        var hasGroup = new bool[circuit.Count];
        var lastSeenIn = new int[company.Max() + 1];
        for (var node = 1; node < circuit.Count; node++)
        {
            foreach (var operand in copy.Conjuncts(node))
            {
                hasGroup[node] |= company[operand >> 1] > 0 && lastSeenIn[company[operand >> 1]] == node;
                lastSeenIn[company[operand >> 1]] = node;
            }
        }

        return copy.Run(hasGroup, node => Grouped(circuit[node]));

        int Grouped(CircuitGate gate)
        {
            var operands = copy.Of(gate.Operands);
            var keys = Array.ConvertAll(gate.Operands, operand => company[operand >> 1]);
            Array.Sort(keys, operands);
            var unshared = keys.AsSpan().Count(0);
            return copy.Target.And([.. operands[..unshared], .. Runs(keys, unshared).Select(run => copy.Target.And(operands.AsSpan(run)))]);
        }
    }

    /// <summary>The stretches of equal keys, from a place on.</summary>
    public static IEnumerable<Range> Runs(int[] keys, int start)
    {
        for (var end = start + 1; end <= keys.Length; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
            {
                yield return start..end;
                start = end;
            }
        }
    }

    /// <summary>By partition refinement, one number for shared nodes that the same ANDs use with the same signs, and 0 for the unshared.</summary>
    private static int[] Companies(Circuit circuit, int[] uses)
    {
        var company = new int[circuit.Count];
        var firstSign = new int[circuit.Count];

        // For each company and sign, the gate that last split it, and the company that its members in that gate went to.
        var splits = new (int Gate, int Company)[2 * (uses.Where(count => count > 1).Sum() + 1)];
        var last = 0;
        for (var node = 1; node < circuit.Count; node++)
        {
            var gate = circuit[node];
            foreach (var operand in uses[node] > 0 ? gate.Operands : [])
            {
                var member = operand >> 1;
                if (uses[member] > 1)
                {
                    firstSign[member] = company[member] == 0 ? operand & 1 : firstSign[member];
                    ref var split = ref splits[(2 * company[member]) + ((operand & 1) ^ firstSign[member])];
                    split = gate.Kind is Connective.And && split.Gate == node ? split : (node, ++last);
                    company[member] = split.Company;
                }
            }
        }

        return company;
    }
}
