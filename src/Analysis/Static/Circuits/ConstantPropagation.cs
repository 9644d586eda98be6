using System.Collections;

namespace GalileoTools.Analysis.Static;

/// <summary>AND(a, G(a)) → AND(a, G(true)), where every path from the root to that use of a passes such a gate.</summary>
/// <remarks>
/// An operand of an AND matters only while the earlier operands hold: if any is false, the first false one decides.
/// So each node may assume what all of its users assume, and their earlier operands.
/// </remarks>
internal static class ConstantPropagation
{
    private const long MostBits = 1L << 29;

    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);

        // Only a node with several uses can be met again, so only those get a pair of bits.
        var place = new int[circuit.Count];
        var bits = 2;
        for (var node = 1; node < circuit.Count; node++)
        {
            place[node] = copy.Uses[node] > 1 ? (bits += 2) - 2 : 0;
        }

        if ((long)bits * copy.Uses.Sum() > MostBits)
        {
            return circuit;
        }

        var assumed = new BitArray?[circuit.Count];
        var isDecided = new bool[circuit.Count];
        assumed[circuit.Root >> 1] = new BitArray(bits);
        for (var node = circuit.Root >> 1; node > 0; node--)
        {
            if (assumed[node] is { } inherited)
            {
                foreach (var operand in circuit[node].Operands)
                {
                    isDecided[node] |= inherited[Bit(operand)] || inherited[Bit(operand ^ 1)];
                }

                PassDown(circuit[node], new BitArray(inherited));
            }
        }

        return copy.Run(isDecided, node => Decide(node, assumed[node]!));

        int Decide(int node, BitArray known) => copy.Target.Like(circuit[node], Array.ConvertAll(circuit[node].Operands, operand => operand switch
        {
            _ when known[Bit(operand)] => Circuit.True,
            _ when known[Bit(operand ^ 1)] => Circuit.False,
            _ => copy[operand],
        }));

        int Bit(int literal) => place[literal >> 1] + (literal & 1);

        void PassDown(CircuitGate gate, BitArray known)
        {
            // Inputs assume nothing themselves, so they can all count as coming first.
            foreach (var operand in gate.Operands)
            {
                if (circuit[operand >> 1].Kind is Connective.Input)
                {
                    Assume(operand);
                }
            }

            foreach (var operand in gate.Operands)
            {
                if (circuit[operand >> 1].Kind is not Connective.Input)
                {
                    assumed[operand >> 1] = assumed[operand >> 1]?.And(known) ?? new BitArray(known);
                    Assume(operand);
                }
            }

            void Assume(int operand)
            {
                if (gate.Kind is Connective.And && place[operand >> 1] > 0)
                {
                    known[Bit(operand)] = true;
                }
            }
        }
    }
}
