using System.Runtime.InteropServices;

namespace GalileoTools.Analysis.Static;

/// <summary>Static logic in a normal form that suits rewriting: each gate is stored once, after its operands.</summary>
/// <remarks>
/// A literal is twice the index of a node, plus one for its negation. An OR is a negated AND of negations,
/// so that a rewrite of ANDs is also its own dual.
/// </remarks>
/// <param name="capacity">How many nodes to make room for at once.</param>
internal sealed class Circuit(int capacity = 0)
{
    public const int False = 0;
    public const int True = 1;

    private readonly List<CircuitGate> _gates = new(capacity + 1) { new(Connective.False, 0, []) };
    private readonly Dictionary<CircuitGate, int> _nodes = new(capacity);

    /// <summary>The literal that the circuit computes.</summary>
    public int Root { get; set; }

    public int Count => _gates.Count;

    public CircuitGate this[int node] => _gates[node];

    /// <summary>Compares circuits by their structure.</summary>
    public static IEqualityComparer<Circuit> Alike { get; } = EqualityComparer<Circuit>.Create(
        (first, second) => first!.Root == second!.Root && first._gates.SequenceEqual(second._gates),
        circuit => circuit._gates.Aggregate(circuit.Root, (hash, gate) => (31 * hash) + gate.GetHashCode()));

    public int Input(int number) => Intern(Connective.Input, number, []);

    public int And(params ReadOnlySpan<int> operands)
    {
        var sorted = Sorted(operands);
        var kept = 0;
        foreach (var operand in sorted)
        {
            var previous = kept > 0 ? sorted[kept - 1] : True;
            if (operand == False || operand == (previous ^ 1))
            {
                return False;
            }

            if (operand != previous)
            {
                sorted[kept++] = operand;
            }
        }

        return kept switch { 0 => True, 1 => sorted[0], _ => Intern(Connective.And, 0, kept == sorted.Length ? sorted : sorted[..kept]) };
    }

    public int Or(params ReadOnlySpan<int> operands) => And(Array.ConvertAll(operands.ToArray(), literal => literal ^ 1)) ^ 1;

    /// <summary>An operand that is listed twice counts twice.</summary>
    public int AtLeast(int threshold, ReadOnlySpan<int> operands)
    {
        threshold -= operands.Count(True);
        var open = Sorted(operands)[(operands.Count(False) + operands.Count(True))..];
        return threshold switch
        {
            <= 0 => True,
            _ when threshold > open.Length => False,
            1 => Or(open),
            _ => threshold == open.Length ? And(open) : Intern(Connective.AtLeast, threshold, open),
        };
    }

    public int Xor(ReadOnlySpan<int> operands)
    {
        var odd = new List<int>();
        var parity = 0;
        foreach (var operand in Sorted(operands))
        {
            parity ^= operand & 1;
            if (odd.Count > 0 && odd[^1] == (operand & ~1))
            {
                odd.RemoveAt(odd.Count - 1);
            }
            else if (operand > True)
            {
                odd.Add(operand & ~1);
            }
        }

        return parity ^ odd switch { [] => False, [var only] => only, _ => Intern(Connective.Xor, 0, [.. odd]) };
    }

    /// <summary>A gate like the given one, over other operands.</summary>
    public int Like(CircuitGate gate, ReadOnlySpan<int> operands) => gate.Kind switch
    {
        Connective.And => And(operands),
        Connective.AtLeast => AtLeast(gate.Parameter, operands),
        Connective.Xor => Xor(operands),
        Connective.Input => Input(gate.Parameter),
        _ => False,
    };

    /// <summary>How often each node is an operand of a gate that the root depends on. The root counts as used once.</summary>
    public int[] Uses()
    {
        var uses = new int[Count];
        uses[Root >> 1] = 1;
        for (var node = Root >> 1; node > 0; node--)
        {
            foreach (var operand in uses[node] > 0 ? _gates[node].Operands : [])
            {
                uses[operand >> 1]++;
            }
        }

        return uses;
    }

    /// <summary>Marks the literals that the root is made of once its negations are pushed down to the inputs and XORs.</summary>
    public bool[] Reached()
    {
        var reached = new bool[2 * Count];
        reached[Root] = true;
        for (var literal = Root; literal > True; literal--)
        {
            foreach (var operand in reached[literal] ? _gates[literal >> 1].Operands : [])
            {
                reached[operand ^ (literal & 1)] = true;
            }
        }

        return reached;
    }

    /// <summary>Whether no input lies below an XOR or an odd number of negations.</summary>
    public bool IsMonotone() => !Reached().Where((isReached, literal) => isReached && _gates[literal >> 1].Kind switch
    {
        Connective.Xor => true,
        Connective.Input => (literal & 1) == 1,
        _ => false,
    }).Any();

    private static int[] Sorted(ReadOnlySpan<int> literals)
    {
        var sorted = literals.ToArray();
        Array.Sort(sorted);
        return sorted;
    }

    private int Intern(Connective kind, int parameter, int[] operands)
    {
        var gate = new CircuitGate(kind, parameter, operands);
        ref var node = ref CollectionsMarshal.GetValueRefOrAddDefault(_nodes, gate, out var exists);
        if (!exists)
        {
            node = Count;
            _gates.Add(gate);
        }

        return node << 1;
    }
}
