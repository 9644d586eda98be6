namespace GalileoTools.Analysis.Static;

/// <summary>AND(a, AND(b, c)) → AND(a, b, c), where nothing else uses the inner gate.</summary>
internal static class Flattening
{
    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        var absorbed = new bool[circuit.Count];
        for (var node = 1; node < circuit.Count; node++)
        {
            foreach (var operand in copy.Conjuncts(node))
            {
                absorbed[operand >> 1] = (operand & 1) == 0 && copy.Uses[operand >> 1] == 1 && circuit[operand >> 1].Kind is Connective.And;
            }
        }

        if (!absorbed.Contains(true) && !copy.HasUnused)
        {
            return circuit;
        }

        var operands = new List<int>();
        var pending = new Stack<int>();
        return copy.Run(node => absorbed[node] ? Circuit.False : Widened(node));

        int Widened(int node) => circuit[node].Kind is Connective.And ? Gather(node) : copy.Unchanged(node);

        int Gather(int outer)
        {
            operands.Clear();
            for (pending.Push(outer); pending.TryPop(out var node);)
            {
                foreach (var operand in circuit[node].Operands)
                {
                    if (absorbed[operand >> 1])
                    {
                        pending.Push(operand >> 1);
                    }
                    else
                    {
                        operands.Add(copy[operand]);
                    }
                }
            }

            return copy.Target.And([.. operands]);
        }
    }
}
