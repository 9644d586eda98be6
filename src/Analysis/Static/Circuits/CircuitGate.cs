namespace GalileoTools.Analysis.Static;

internal enum Connective : byte
{
    False,
    Input,
    And,
    AtLeast,
    Xor,
}

/// <summary>A node of a <see cref="Circuit"/>, equal to any other of the same structure.</summary>
/// <param name="Kind">What it computes.</param>
/// <param name="Parameter">The number of an input, or the threshold of a vote.</param>
/// <param name="Operands">Literals, in ascending order.</param>
internal readonly record struct CircuitGate(Connective Kind, int Parameter, int[] Operands)
{
    public bool Equals(CircuitGate other) => Kind == other.Kind && Parameter == other.Parameter && Operands.AsSpan().SequenceEqual(other.Operands);

    public override int GetHashCode()
    {
        var hash = (Parameter * 8) + (int)Kind;
        foreach (var operand in Operands)
        {
            hash = (hash * 1_000_003) + operand;
        }

        return hash;
    }
}
